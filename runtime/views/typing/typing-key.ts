import { badArgument } from "../../stage/arguments";
import { listOf } from "../option-checks";
import type { KeyCap } from "./key-caps";
import type { Layout } from "./layout";

/**
 * Picks keys of a typing keyboard: a code (`"KeyT"`), a character (`"t"`, `"T"`, `"!"`), a type (`"number"`),
 * a name (`"Shift"`), or a list of those.
 * @example
 * ```ts
 * import { showTypingKeyboard, type KeyMatch } from "attacca";
 *
 * const steering: KeyMatch = ["arrow", "w", "a", "s", "d"];
 * for (const key of showTypingKeyboard().keys) {
 *   if (key.match(steering)) key.style("backgroundColor", "teal");
 * }
 * ```
 */
export type KeyMatch = string | readonly string[];

/**
 * One key of a typing keyboard. Its methods only show a press: they send no keyboard event.
 * @example
 * ```ts
 * import { showTypingKeyboard, type TypingKey } from "attacca";
 *
 * const key: TypingKey | undefined = showTypingKeyboard().getKey("t");
 * key?.style("backgroundColor", "crimson");
 * key?.press(1000);
 * ```
 */
export interface TypingKey {
  /**
   * Its position, as `KeyboardEvent.code` has it: `"KeyT"`.
   *
   * @example
   * ```ts
   * import { createVisualisation, showTypingKeyboard } from "attacca";
   *
   * // Click the stage, and press a key.
   * const keyboard = showTypingKeyboard();
   * let shown = keyboard.getKey("t")!;
   * keyboard.onKeyDown((key) => (shown = key));
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ text }) => {
   *       const { code, character, shift, side, type } = shown;
   *       const lines = [code, character, shift, side, type].join("\n");
   *       text({ text: lines, x: 30, y: 50 });
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly code: string;
  /** What it types, such as `"t"`, or else its name, such as `"Shift"`. */
  readonly character: string;
  /** What it types with Shift. It is empty for a key that types nothing. */
  readonly shift: string;
  /** The hand that a touch typist presses it with. */
  readonly side: "left" | "right";
  /** What kind of key it is. Punctuation and the space bar are `"special"`. */
  readonly type: "letter" | "number" | "special" | "control" | "arrow";
  /**
   * Its `<div>`. It has the class `keyboard-key-down` while it is down.
   *
   * @example
   * ```ts
   * import { showTypingKeyboard } from "attacca";
   *
   * for (const { element } of showTypingKeyboard().keys) {
   *   element.style.rotate = `${40 * Math.random() - 20}deg`;
   * }
   * ```
   */
  readonly element: HTMLElement;
  /**
   * Whether the match is the key's `code`, `character`, `shift` or `type`. With a list, any one of them counts.
   *
   * @param match - A code, a character, a type or a name.
   * @example
   * ```ts
   * import { showTypingKeyboard } from "attacca";
   *
   * for (const key of showTypingKeyboard().keys) {
   *   if (key.match(["a", "e", "i", "o", "u"]))
   *     key.style("backgroundColor", "crimson");
   * }
   * ```
   */
  match(match: KeyMatch): boolean;
  /**
   * Holds it down. The promise resolves after `ms`, by default 100.
   *
   * @param ms - How long to wait, in milliseconds.
   * @example
   * ```ts
   * import { showTypingKeyboard } from "attacca";
   *
   * const keyboard = showTypingKeyboard();
   * const shift = keyboard.getKey("Shift")!;
   * setInterval(async () => {
   *   await shift.down(300);
   *   await keyboard.getKey("a")!.press(300);
   *   await shift.up();
   * }, 1200);
   * ```
   */
  down(ms?: number): Promise<void>;
  /**
   * Lets it up. The promise resolves after `ms`, by default 100.
   *
   * @param ms - How long to wait, in milliseconds.
   */
  up(ms?: number): Promise<void>;
  /**
   * Holds it down for `ms`, by default 100. The promise resolves when it is up.
   *
   * @param ms - How long it is down, in milliseconds.
   */
  press(ms?: number): Promise<void>;
  /**
   * Sets an inline style, such as `"backgroundColor"` or `"background-color"`. `null` takes it away.
   *
   * @param property - The name of a CSS property.
   * @param value - Its value, such as `"crimson"`.
   * @example
   * ```ts
   * import { showTypingKeyboard } from "attacca";
   *
   * const space = showTypingKeyboard().getKey("Space");
   * space?.style("backgroundColor", "gold");
   * space?.style("boxShadow", "0 0 30px gold");
   * ```
   */
  style(property: string, value: string | null): void;
}

export const PRESS_MS = 100;
const TYPED_BY: Record<string, string> = { Space: " ", Enter: "\n", Tab: "\t" };

export function checkMatch(match: unknown, what: string): void {
  for (const each of listOf(match)) {
    if (typeof each !== "string") throw badArgument(`${what}'s key`, "text", each, `${what}("t")`);
  }
}

/** Calls `now`, and after `ms` calls `then` and resolves. The timer ends with the run. */
function after(ms: number, what: string, now: () => void, then?: () => void): Promise<void> {
  if (!(Number.isFinite(ms) && ms >= 0)) throw badArgument(`${what}'s time`, "0 or more", ms, `${what}(100)`);
  now();
  return new Promise((resolve) =>
    setTimeout(() => {
      then?.();
      resolve();
    }, ms),
  );
}

/** `show` is called whenever the sketch puts the key down or lets it up. */
export function createTypingKey(
  { code, side, element }: KeyCap,
  layout: () => Layout,
  show: (isDown: boolean) => void,
): TypingKey {
  const isArrow = code.startsWith("Arrow");
  const name = code === "Space" ? " " : isArrow ? code : code.replace(/Left$|Right$/, "");
  /** Presses overlap when a letter is typed twice, and only the last lets the key up. */
  let latest: object | undefined;
  const hold = (press?: object): void => {
    latest = press;
    show(press !== undefined);
  };

  const key: TypingKey = {
    code,
    side,
    element,
    get character() {
      return layout()[code]?.character ?? name;
    },
    get shift() {
      return layout()[code]?.shift ?? "";
    },
    get type() {
      if (isArrow) return "arrow";
      if (code.startsWith("Digit")) return "number";
      if (!layout()[code]) return code === "Space" ? "special" : "control";
      return /\p{L}/u.test(key.character) ? "letter" : "special";
    },
    match(match) {
      checkMatch(match, "match");
      const names = [code, key.character, key.shift, key.type, TYPED_BY[code]];
      return listOf(match).some((each) => each !== "" && names.includes(each));
    },
    down: (ms = PRESS_MS) => after(ms, "down", () => hold({})),
    up: (ms = PRESS_MS) => after(ms, "up", () => hold()),
    press(ms = PRESS_MS) {
      const press = {};
      return after(
        ms,
        "press",
        () => hold(press),
        () => latest === press && hold(),
      );
    },
    style(property, value) {
      if (typeof property !== "string") {
        throw badArgument("style's property", "text", property, 'style("backgroundColor", "red")');
      }
      const dashed = property.startsWith("--") ? property : property.replace(/[A-Z]/g, "-$&").toLowerCase();
      element.style.setProperty(dashed, value);
    },
  };
  return key;
}
