/** `kind` names one of the theme's `--code-*` colours. */
export interface Piece {
  text: string;
  kind?: string;
}

const KEYWORDS =
  "as async await break case catch class const continue default do else export extends false finally for from " +
  "function if import in instanceof interface let new null of return switch this throw true try type typeof " +
  "undefined var void while";

const KINDS = {
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/,
  string: /"(?:\\.|[^"\\\n])*"?|'(?:\\.|[^'\\\n])*'?|`(?:\\[^]|[^`\\])*`?/,
  number: /\d[\w.]*/,
  keyword: new RegExp(`(?<![^.]\\.)(?:${KEYWORDS.replaceAll(" ", "|")})(?![\\w$:])`),
  type: /[A-Z][\w$]*/,
  punctuation: /[-+*/%=<>!&|^~?:;,.()[\]{}]/,
};
const NAMES = Object.keys(KINDS);
const PIECE = new RegExp(
  [...Object.values(KINDS).map(({ source }) => `(${source})`), "[\\w$]+|\\s+|[^]"].join("|"),
  "g",
);

/** TypeScript as lines of coloured pieces. It is for reading, and far smaller than the editor's own grammar. */
export function colourCode(source: string): Piece[][] {
  const lines: Piece[][] = [[]];
  for (const [whole, ...groups] of source.matchAll(PIECE)) {
    const kind = NAMES[groups.findIndex((group) => group !== undefined)];
    for (const [index, text] of whole.split("\n").entries()) {
      if (index > 0) lines.push([]);
      const line = lines.at(-1)!;
      const last = line.at(-1);
      if (last && last.kind === kind) last.text += text;
      else if (text) line.push({ text, kind });
    }
  }
  return lines;
}
