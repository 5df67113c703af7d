import type { Stretch, TextEdit } from "../../../document/sketch/edits";
import { openString } from "../completion/surroundings";

/** A minus belongs to the number unless a value comes before it. */
const NUMBER = /(?:(?<![\w)\]])-)?(?:\d+(?:\.\d+)?|(?<![\w.)\]])\.\d+)/g;

export const numbersIn = (text: string): Stretch[] =>
  [...text.matchAll(NUMBER)].map(({ index, 0: { length } }) => ({ from: index, to: index + length }));

/** The number that the cursor touches. Digits in a name count only in a string, where they are an octave or a variant. */
export function numberAt(text: string, cursor: number): Stretch | undefined {
  const found = numbersIn(text).find(({ from, to }) => from <= cursor && cursor <= to);
  const isInName = found && /[\w$]/.test(text[found.from - 1] ?? "");
  return isInName && !openString(text.slice(0, found.from)) ? undefined : found;
}

/**
 * Adds or subtracts one in the digit before the cursor, and keeps the decimals. `cursor` in the result is at that digit
 * again.
 */
export function nudged(
  text: string,
  cursor: number,
  direction: 1 | -1,
): (TextEdit & { cursor: number }) | undefined {
  const stretch = numberAt(text, cursor);
  if (!stretch) return undefined;
  const { from, to } = stretch;
  const written = text.slice(from, to);
  const decimals = written.split(".")[1]?.length ?? 0;
  const digits = written.replace(/\D/g, "");
  const later = Math.min(digits.length - 1, text.slice(cursor, to).replace(/\D/g, "").length);
  const scaled = BigInt(written.replace(".", "")) + BigInt(direction) * 10n ** BigInt(later);
  // "c-1" is a note, and "x - -1" needs its space, but "x--1" and "bd:-1" are mistakes.
  if (scaled < 0n && /[-:#a-z]/i.test(text[from - 1] ?? "")) return { ...stretch, text: written, cursor };

  const all = String(scaled < 0n ? -scaled : scaled).padStart(decimals + 1, "0");
  const number =
    (scaled < 0n ? "-" : "") + (decimals ? `${all.slice(0, -decimals)}.${all.slice(-decimals)}` : all);
  return { ...stretch, text: number, cursor: Math.max(from, from + number.length - (to - cursor)) };
}
