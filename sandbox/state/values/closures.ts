// A closure's captured variables count as its fields, so that a swap can carry them like any others.
import { type Answer, ask } from "../../linking/inquiry";
import type { Closure, Excerpt } from "../../protocol/facts";

/** Starts the key of a captured variable. No name of a field does. */
const CAPTURED = "\0";

/** The closures that a swap made, and those that a checkpoint names. Their own code would not lead to their variables. */
const known = new WeakMap<object, Answer>();

export const closureOf = (code: object): Answer | undefined => known.get(code) ?? ask(code);

export const isRemade = (code: object): boolean => known.has(code);

export function markRemade(code: object, answer: Answer): void {
  known.set(code, answer);
}

export const landmarkOf = ({ home, index }: Answer): Closure => home.script.facts.closures[index]!;

export function localsOf(answer: Answer): Excerpt["locals"] {
  return answer.home.script.facts.excerpts[landmarkOf(answer).excerpt]!.locals;
}

export const capturedKey = (name: string): string => CAPTURED + name;

export const isCaptured = (key: unknown): boolean => typeof key === "string" && key.startsWith(CAPTURED);

/** A key as the user wrote it. */
export function nameOfKey(key: string | symbol): string {
  if (typeof key === "symbol") return key.description!.replace(/^.+?\$/, "#");
  return isCaptured(key) ? key.slice(1) : key;
}

/** A variable that has no value yet counts as undefined. */
export function valueOf(get: (() => unknown) | undefined): unknown {
  try {
    return get?.();
  } catch {
    return undefined;
  }
}
