import { noteHint } from "../../notes/spelling";

const BAD_VALUE = /^Invalid argument\(s\) to \w+: (?:"(.*?)"|null|undefined), /;

/** Rewords Tone's error for a bad value, which names an internal method, for the sketch's author. */
export function toneRefusal(message: string): string | undefined {
  const [found, text] = BAD_VALUE.exec(message) ?? [];
  if (!found) return undefined;
  const value = text === undefined ? "NaN or undefined" : `"${text}"`;
  return `Tone cannot use ${value} here.${noteHint(text)} Write a number, a note such as "C4", or a duration such as "8n".`;
}
