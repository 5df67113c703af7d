// What lies around a place in a text that is being typed, and so may not compile.
import type { TextEdit } from "../../../document/sketch/edits";
import { GIVEN, isTaker } from "../../../playback/compiler/mistakes/callbacks";
import { METHODS } from "../../../playback/compiler/mistakes/meanings";
import { scan } from "../../../playback/compiler/mistakes/scan";

/** A call whose brackets are open. `at` is the place of its opening bracket. */
interface OpenCall {
  name: string;
  at: number;
}

export interface OpenString {
  /** What it holds before the cursor. */
  typed: string;
  /** The function that it is given to, or "". */
  callee: string;
  /** The option that it is the value of, or "". */
  key: string;
}

export const PLAYS_SOUNDS = [
  "loop",
  "pattern",
  "stack",
  "sequence",
  "alternate",
  "arrange",
  "choose",
  "pick",
  "pickRestart",
];
const TAKES_NOTATION = [...PLAYS_SOUNDS, ...METHODS.pattern, "range", "exponentialRange", "automate", "run"];
/** A function's parameters, if they are none or one pair of curly brackets. */
const HEAD = /^(\(\s*(?:async\s*)?(?:function\s*\w*\s*)?\()\s*(?:\{([^{}]*)\})?\s*\)/;

/** The calls around the end of a text, from the inside out. */
export function openCalls(before: string): OpenCall[] {
  return scan(before)
    .unclosed.filter((at) => before[at] === "(")
    .map((at) => ({ name: /(\w*)\s*$/.exec(before.slice(Math.max(0, at - 80), at))![1]!, at }))
    .reverse();
}

/** The string that a text ends in. */
export function openString(before: string): OpenString | undefined {
  const { openQuote } = scan(before);
  if (openQuote === undefined) return undefined;
  const key = /(\w+)\s*:\s*$/.exec(before.slice(Math.max(0, openQuote - 80), openQuote))?.[1] ?? "";
  return { typed: before.slice(openQuote + 1), callee: openCalls(before)[0]?.name ?? "", key };
}

export const isNotation = ({ callee }: OpenString): boolean => TAKES_NOTATION.includes(callee);

/** Maps each name that a callback around the text's end could take from its argument to the edit that takes it. */
export function namesToTake(before: string): Map<string, TextEdit> {
  const edits = new Map<string, TextEdit>();
  const taken = new Set<string>();
  for (const { name: taker, at } of openCalls(before)) {
    const [head, opening = "", list = ""] = HEAD.exec(before.slice(at)) ?? [];
    if (!head || !isTaker(taker)) continue;
    for (const name of list.match(/\w+/g) ?? []) taken.add(name);
    const kept = list.replace(/[\s,]*$/, "");
    const listEnd = at + head.indexOf("{") + 1 + kept.length;
    for (const name of GIVEN[taker].filter((each) => !taken.has(each) && !edits.has(each))) {
      // A rest element has to stay last, and holds the name already.
      if (kept.includes("...")) break;
      const edit = kept
        ? { from: listEnd, to: listEnd, text: `, ${name}` }
        : { from: at + opening.length, to: at + head.length - 1, text: `{ ${name} }` };
      edits.set(name, edit);
    }
  }
  return edits;
}
