import { HOOKS } from "../protocol/program";

/** WebKit quotes the code that failed as it was compiled, with the hooks in it. */
const HOOK = `\\${HOOKS}`;
const BODY_WITH_HOOKS = new RegExp(String.raw`\{\s*/\*${HOOK}[^]*\}`);
const UNCOUNTED = new RegExp(String.raw`/\*${HOOK}<\*/.*?/\*${HOOK}>\*/`, "gs");
const OPENING = new RegExp(String.raw`${HOOK}\.\w+\((\d+|${HOOK}\w+),`, "g");
const LONGEST_QUOTE = 80;

function asWritten(code: string): string {
  const plain = code
    .replace(UNCOUNTED, (hook) => (hook.includes(";") ? `/*${HOOKS}*/` : ""))
    .replace(BODY_WITH_HOOKS, "{ … }")
    .replace(OPENING, "(")
    .replace(/\s+/g, " ");
  const isFit = plain.length <= LONGEST_QUOTE && !plain.includes(HOOKS);
  return isFit ? plain : `…${/(\.[\w$]+)*$/.exec(plain)![0]}`;
}

/** Puts WebKit's messages in the words of the other browsers, which the advice for mistakes goes by. */
export function inCommonWords(message: string): string {
  return message
    .replace(/^Can't find variable: (.+)/, "$1 is not defined")
    .replace(/^[^]*? is not a constructor \(evaluating 'new ([\w$.]+)[^]*/, "$1 is not a constructor")
    .replace(
      /^([^]+?) is not a function\. \(In '[^]*/,
      (_, callee: string) => `${asWritten(callee)} is not a function`,
    )
    .replace(
      / \((evaluating|near) '([^]*)'\)$/,
      (_, word: string, code: string) => ` (${word} '${asWritten(code)}')`,
    );
}
