import type { Caller } from "../../run/caller";
import { badArgument } from "../../stage/arguments";
import { callback, checked, type Checks, listOf, zeroOrMore } from "../option-checks";
import { checkMatch, type KeyMatch, PRESS_MS, type TypingKey } from "./typing-key";

/**
 * The options of a typing keyboard's `press`.
 * @example
 * ```ts
 * import { showTypingKeyboard, type PressOptions } from "attacca";
 *
 * const slowly: PressOptions = { duration: 1500, onKey: (key) => console.log(key.code) };
 * showTypingKeyboard().press("arrow", slowly);
 * ```
 */
export interface PressOptions {
  /**
   * How long a key stays down, in milliseconds. The default is 100. In `typeInto`, the default is at most 80 % of the
   * interval.
   */
  duration?: number;
  /** Called with each matching key as it goes down. */
  onKey?: (key: TypingKey) => void;
}

/**
 * The options of a typing keyboard's `typeInto`.
 * @example
 * ```ts
 * import { showTypingKeyboard, type TypingOptions } from "attacca";
 *
 * const unevenly: TypingOptions = { interval: 180, variability: 90 };
 * const title = document.body.appendChild(document.createElement("h1"));
 * title.style.color = "white";
 * showTypingKeyboard().typeInto(title, "Hello!", unevenly);
 * ```
 */
export interface TypingOptions extends PressOptions {
  /** The time from one character to the next, in milliseconds. The default is 100. */
  interval?: number;
  /** How much shorter or longer each interval may be, by chance, in milliseconds. The default is 0. */
  variability?: number;
}

const PRESS_CHECKS: Checks<PressOptions> = { duration: zeroOrMore(100), onKey: callback };
const TYPING_CHECKS: Checks<TypingOptions> = {
  interval: zeroOrMore(100),
  variability: zeroOrMore(40),
  ...PRESS_CHECKS,
};

export function pressKeys(
  keys: readonly TypingKey[],
  caller: Caller,
  match: KeyMatch,
  options: PressOptions,
): Promise<void> {
  checkMatch(match, "press");
  const { duration = PRESS_MS, onKey } = checked("press", options, PRESS_CHECKS);
  const matching = keys.filter((key) => !key.element.hidden && key.match(match));
  // As a touch typist does, the other hand holds Shift.
  const shifts = matching
    .filter(({ shift }) => shift !== "" && listOf(match).includes(shift))
    .map(({ side }) => keys.find((key) => key.character === "Shift" && key.side !== side)!);
  const presses = [...new Set([...shifts, ...matching])].map((key) => key.press(duration));
  if (onKey) for (const key of matching) caller.call(onKey, key);
  return Promise.all(presses).then(() => undefined);
}

export function typeInto(
  keys: readonly TypingKey[],
  caller: Caller,
  target: Element,
  text: string,
  options: TypingOptions,
): Promise<void> {
  const example = 'typeInto(element, "Hello")';
  if (!(target instanceof Element))
    throw badArgument("typeInto's first argument", "an element", target, example);
  if (typeof text !== "string") throw badArgument("typeInto's second argument", "text", text, example);
  const { interval = 100, variability = 0, duration, onKey } = checked("typeInto", options, TYPING_CHECKS);
  const characters = [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment);
  const typed = target.ownerDocument.createTextNode("");

  function write(character: string): void {
    if (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement)
      target.value += character;
    else if (typed.parentNode === target) typed.appendData(character);
    // The first character, or the first since the sketch emptied the element.
    else target.append(Object.assign(typed, { data: character }));
  }

  // Timers rather than `await`: a timer's callback still belongs to the run, so the typing ends with it.
  return new Promise((resolve) => {
    (function type(index: number): void {
      const character = characters[index];
      if (character === undefined) return resolve();
      const ms = Math.max(0, interval + variability * (2 * Math.random() - 1));
      setTimeout(() => type(index + 1), ms);
      write(character);
      void pressKeys(keys, caller, character, { duration: duration ?? Math.min(PRESS_MS, 0.8 * ms), onKey });
    })(0);
  });
}
