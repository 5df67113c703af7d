import type { Message } from "esbuild-wasm";
import { Lines } from "../../../../sandbox/protocol/offsets";
import type { Problem } from "../../../../sandbox/protocol/reports";
import type { Edit } from "./import-edit";
import { scan } from "./scan";

const LONGEST_LINE = 120;
const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}", $: "}`" };
const QUICK_FIX = "Alt+Enter on the line mends the whole file.";

/** Each is matched against esbuild's message, and against the line up to the error's place. */
const ANSWERS: [message: RegExp, before: RegExp, answer: string][] = [
  [
    /^Unterminated string/,
    /^/,
    "This text has no closing quote. End it with the same quote that it starts with.",
  ],
  [
    /^Unexpected "\."/,
    /(^|;)\s*$/,
    "This dot has nothing before it. Remove the semicolon that ends the chain too early.",
  ],
  [
    /^Unexpected "="/,
    /[{,]\s*\w+\s*$|^\s*\w+\s*$/,
    "An option takes a colon, not an equals sign. Write { radius: 50 }",
  ],
  [
    /^Expected "\)" but found ":"/,
    /[(,]\s*\w+\s*$/,
    "Options go in curly brackets. Write circle({ cx: 100, … })",
  ],
  [/^Expected "[)\]}]" but found "[)\]};]"/, /^/, "A bracket is still open. Write $1 before this $2."],
  [/^Expected "[)\]}]" but found/, /^/, "A comma or a bracket is missing. Write a comma, or $1, before $2."],
];

/** A Markdown fence is valid code to the compiler, and fails only when it runs. */
export function fenceIn(source: string): Problem | undefined {
  const fence = source.includes("```") && scan(source).pasted.find(({ from }) => source[from] === "`");
  if (!fence) return undefined;
  return {
    message: `The \`\`\` around pasted code is Markdown, not code. Delete those lines.\n${QUICK_FIX}`,
    ...new Lines(source).positionOf(fence.from),
  };
}

/** A syntax error in words that say what to write, where its cause is a usual one. */
export function explained(source: string, problem: Problem, { notes }: Message): Problem {
  const { message, line, column = 1 } = problem;
  if (line === undefined) return problem;
  const lines = new Lines(source);
  const start = lines.offsetOf({ line, column: 1 });
  const text = /^.*/.exec(source.slice(start))![0];
  const { pasted, unclosed } = scan(source);

  const edits = pasted.filter(({ from }) => from >= start && from < start + text.length);
  if (edits[0]) {
    const mended = edits
      .reduceRight(
        (rest, edit) => rest.slice(0, edit.from - start) + edit.text + rest.slice(edit.to - start),
        text,
      )
      .trim();
    const remedy = mended.length > LONGEST_LINE ? `${edits[0].text || "nothing"} in its place` : mended;
    return {
      message: `${faultOf(source, edits[0])} Write ${remedy}\n${QUICK_FIX}`,
      ...lines.positionOf(edits[0].from),
    };
  }

  if (message.startsWith('"await" can only')) {
    const at = notes[0]?.location;
    const head = at && `${at.lineText.slice(0, at.column)}async ${at.lineText.slice(at.column)}`.trim();
    const way =
      head && head.length <= LONGEST_LINE ? `On line ${at.line}, write ${head}` : "Write async before it.";
    return {
      ...problem,
      message: `await works only in an async function. Move it out to the top of the file, or make its function async. ${way}`,
    };
  }

  if (message.endsWith("end of file") && unclosed.length > 0) {
    const last = unclosed.at(-1)!;
    const closers = unclosed
      .slice(-20)
      .reverse()
      .map((at) => CLOSERS[source[at]!]);
    return {
      message: `This ${source[last]} is never closed. Where it should end, write ${closers.join("")}`,
      ...lines.positionOf(last),
    };
  }

  const before = text.slice(0, column - 1);
  const answer = ANSWERS.find(([words, place]) => words.test(message) && place.test(before))?.[2];
  if (!answer) return problem;
  const parts = /^Expected (".") but found (.*)/.exec(message) ?? [];
  const quoted = (_: string, index: string): string =>
    parts[Number(index)]!.replace(/^"\\"(.*)\\""$/, '"$1"');
  return { ...problem, message: answer.replace(/\$(\d)/g, quoted) };
}

function faultOf(source: string, { from, text }: Edit): string {
  const character = source[from]!;
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  if (text === "") return `An invisible character (${code}) came with pasted text.`;
  if (/["']/.test(text)) return `The quote ${character} is curly, and code needs straight quotes.`;
  return `The character ${character} only looks like ${text} and means nothing in code.`;
}
