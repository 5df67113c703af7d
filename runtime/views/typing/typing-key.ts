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
 * showTypingKeyboard().onKeyDown(steering, (key) => console.log(key.code));
 * ```
 */
export type KeyMatch = string | readonly string[];

/**
 * One key of a typing keyboard. Pressing it only shows a press: it makes no event.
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
  /** Its position, as `KeyboardEvent.code` has it: `"KeyT"`. */
  readonly code: string;
  /** What it types, such as `"t"`, or else its name, such as `"Shift"`. */
  readonly character: string;
  /** What it types with Shift. It is empty for a key that types nothing. */
  readonly shift: string;
  /** The hand that a touch typist presses it with. */
  readonly side: "left" | "right";
  /** What kind of key it is. Punctuation and the space bar are `"special"`. */
  readonly type: "letter" | "number" | "special" | "control" | "arrow";
  /** Its `<div>`. It has the class `keyboard-key-down` while it is down. */
  readonly element: HTMLElement;
  /** Whether its code, character, shift or type is this, or one of these. */
  match(match: KeyMatch): boolean;
  /** Holds it down. The promise resolves after `ms`, by default 100. */
  down(ms?: number): Promise<void>;
  /** Lets it up. The promise resolves after `ms`, by default 100. */
  up(ms?: number): Promise<void>;
  /** Holds it down for `ms`, by default 100. The promise resolves when it is up. */
  press(ms?: number): Promise<void>;
  /** Sets an inline style, such as `"backgroundColor"` or `"background-color"`. `null` takes it away. */
  style(property: string, value: string | null): void;
}

export const PRESS_MS = 100;
const TYPED_BY: Record<string, string> = { Space: " ", Enter: "\n", Tab: "\t" };

export function checkMatch(match: unknown, what: string): void {
  for (const each of listOf(match)) {
    if (typeof each !== "string") throw badArgument(`${what}'s key`, "text", each, `${what}("t")`);
  }
}

/** Its timer ends with the run. */
function after(ms: number, what: string, now: () => void, then?: () => void): Promise<void> {
  if (!(Number.isFinite(ms) && ms >= 0)) throw badArgument(`${what}'s time`, "0 or more", ms, `${what}(100)`);
  now();
  return new Promise((resolve) => setTimeout(() => (then?.(), resolve()), ms));
}

/** `show` is told whenever the sketch puts the key down or lets it up. */
export function createTypingKey(
  { code, side, element }: KeyCap,
  layout: () => Layout,
  show: (isDown: boolean) => void,
): TypingKey {
  const isArrow = code.startsWith("Arrow");
  const name = code === "Space" ? " " : isArrow ? code : code.replace(/Left$|Right$/, "");
  /** Presses overlap when a letter is typed twice, and only the last lets the key up. */
  let latest: object | undefined;
  const hold = (press?: object): void => show((latest = press) !== undefined);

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
