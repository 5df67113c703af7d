import type { Edit } from "./import-edit";

/** What reading a text that may not compile finds outside its strings and comments. */
export interface Scan {
  /** Edits that undo what word processors and chat programs do to code, in order. */
  pasted: Edit[];
  /** Where the brackets are that nothing closes. */
  unclosed: number[];
  /** Where the string begins that the text ends in. */
  openQuote?: number;
}

const DOUBLE = '"“”„‟«»″＂';
const SINGLE = "'‘’‚‛‹›′´";
const PLAIN: Record<string, string> = {
  "…": "...",
  "×": "*",
  "÷": "/",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
  "⇒": "=>",
};
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]/;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const REGULAR_EXPRESSION =
  /(?<=(?:^|[(,=:[!&|?{;>]|return)[ \t]{0,40})\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//my;
const FENCE = /(?<=^[ \t\uFEFF]{0,40})```[\w-]*[ \t]*$/my;
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$]+)*(?:`|\$\{)?/y;

function plainFormOf(source: string, at: number): string | undefined {
  const character = source[at]!;
  if (character < "\x80") return undefined;
  if (INVISIBLE.test(character)) return "";
  // A long dash is what becomes of two hyphens, as in `count--;`.
  if (/[\u2010-\u2015\u2212]/.test(character))
    return /^.\s*[;)\n]/.test(source.slice(at, at + 4)) ? "--" : "-";
  return /[\uff01-\uff5e]/.test(character) ? character.normalize("NFKC") : PLAIN[character];
}

/** Where the string ends that opens at `at`. One that opens straight ends at a curly quote only if `isLenient`. */
function endOfString(source: string, at: number, family: string, isLenient: boolean): number | undefined {
  const closers = isLenient || source[at] !== family[0] ? family : family[0]!;
  for (let end = at + 1; end < source.length && source[end] !== "\n"; end++) {
    if (source[end] === "\\") end += source[end + 1] === "\r" ? 2 : 1;
    else if (closers.includes(source[end]!)) {
      const isApostrophe = source[end] === "’" && /\p{L}/u.test(source[end + 1] ?? "");
      if (!isApostrophe) return end;
    }
  }
  return undefined;
}

export function scan(source: string): Scan {
  const pasted: Edit[] = [];
  let open: number[] = [];
  /** The line's first string, from where it is read again if its quotes do not pair up. */
  let retry: { at: number; edits: number; open: number[] } | undefined;
  let isLenient = false;
  let openQuote: number | undefined;
  let at = 0;

  const match = (form: RegExp, from = at): string => {
    form.lastIndex = from;
    return form.exec(source)?.[0] ?? "";
  };
  function replace(from: number, text: string, length = 1): void {
    if (source.slice(from, from + length) !== text) pasted.push({ from, to: from + length, text });
  }

  function readString(family: string): void {
    retry ??= { at, edits: pasted.length, open: [...open] };
    const end = endOfString(source, at, family, isLenient);
    if (end !== undefined) {
      replace(at, family[0]!);
      replace(end, family[0]!);
      at = end + 1;
      return;
    }
    pasted.length = retry.edits;
    if (isLenient) {
      const rest = match(/.+/y);
      if (at + rest.length === source.length) openQuote = at;
      at += rest.length;
    } else [at, open, isLenient] = [retry.at, [...retry.open], true];
  }

  while (at < source.length) {
    const character = source[at]!;
    const family = [DOUBLE, SINGLE].find((each) => each.includes(character));
    const skipped =
      character === "/" ? match(COMMENT) || match(REGULAR_EXPRESSION) : character === "`" ? match(FENCE) : "";
    if (skipped) {
      if (character === "`") replace(at, "", skipped.length);
      at += skipped.length;
    } else if (family) readString(family);
    else if (character === "`" || (character === "}" && source[open.at(-1) ?? NaN] === "$")) {
      if (character === "}") open.pop();
      const text = match(TEMPLATE_TEXT, at + 1);
      if (!/(`|\$\{)$/.test(text)) openQuote = at;
      at += 1 + text.length;
      if (text.endsWith("${")) open.push(at - 2);
    } else {
      const plain = plainFormOf(source, at);
      if (plain !== undefined) replace(at, plain);
      else if ("([{".includes(character)) open.push(at);
      else if (")]}".includes(character)) open.pop();
      else if (character === "\n") [retry, isLenient] = [undefined, false];
      at++;
    }
  }
  return { pasted, unclosed: open, ...(openQuote !== undefined && { openQuote }) };
}
