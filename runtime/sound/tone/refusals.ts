import { noteHint } from "../../notes/spelling";

const BAD_VALUE = /^Invalid argument\(s\) to \w+: (?:"(.*?)"|null|undefined), /;

/** Tone names its own inner method when it refuses a value. This says the same to the one who wrote the value. */
export function toneRefusal(message: string): string | undefined {
  const [found, text] = BAD_VALUE.exec(message) ?? [];
  if (!found) return undefined;
  const value = text === undefined ? "NaN or undefined" : `"${text}"`;
  return `Tone cannot use ${value} here.${noteHint(text)} Write a number, a note such as "C4", or a duration such as "8n".`;
}
