import { checkFunction } from "../../stage/arguments";
import { AREA_CHECKS, boxOf, type ViewArea } from "../area";
import { anyText, type Checks, colour, onOrOff } from "../option-checks";
import { overlay } from "../overlay";
import { declareView, type Draw, type View } from "../view";
import { currentViewRun } from "../view-run";
import { type KeyCap, KeyCaps, KEYBOARD_ASPECT } from "./key-caps";
import { checkMatch, createTypingKey, type KeyMatch, type TypingKey } from "./typing-key";
import { pressKeys, type PressOptions, typeInto, type TypingOptions } from "./simulated-typing";

/**
 * The options of `showTypingKeyboard`.
 * @example
 * ```ts
 * import { showTypingKeyboard, type TypingKeyboardOptions } from "attacca";
 *
 * const small: TypingKeyboardOptions = { width: "60%", color: "springgreen" };
 * showTypingKeyboard(small);
 * ```
 */
export interface TypingKeyboardOptions extends ViewArea {
  /** The colour of a key that is down. */
  color?: string;
  /** Whether its keys go down with the real ones. The default is `true`. Its callbacks are called either way. */
  followsKeys?: boolean;
  /** The `id` of its element. */
  id?: string;
}

/**
 * A computer keyboard on the stage.
 * @example
 * ```ts
 * import { showTypingKeyboard, type TypingKeyboardView } from "attacca";
 *
 * const keyboard: TypingKeyboardView = showTypingKeyboard();
 * keyboard.onKeyDown("letter", (key) => key.style("color", "hotpink"));
 * keyboard.onKeyUp("Space", () => keyboard.keys.forEach((key) => key.style("color", null)));
 * ```
 */
export interface TypingKeyboardView extends View<TypingKeyboardOptions> {
  /**
   * Its `<div>`. It may be moved into another element.
   *
   * @example
   * ```ts
   * import { showTypingKeyboard } from "attacca";
   *
   * const keyboard = showTypingKeyboard({ width: "80%", y: "35%" });
   * keyboard.element.style.rotate = "-8deg";
   * ```
   */
  readonly element: HTMLElement;
  /**
   * All its keys, row by row.
   *
   * @example
   * ```ts
   * import { showTypingKeyboard } from "attacca";
   *
   * const { keys } = showTypingKeyboard();
   * keys.forEach((key, index) => {
   *   key.style("backgroundColor", `hsl(${index * 6} 70% 40%)`);
   * });
   * ```
   */
  readonly keys: readonly TypingKey[];
  /**
   * The first key that matches.
   *
   * @param match - A code, a character, a type or a name.
   * @example
   * ```ts
   * import { showTypingKeyboard } from "attacca";
   *
   * showTypingKeyboard().getKey("Enter")?.style("backgroundColor", "crimson");
   * ```
   */
  getKey(match: KeyMatch): TypingKey | undefined;
  /**
   * Calls back when a real key that matches goes down. If you give no match, it calls back for every key.
   *
   * @param args - Any number of matches, and last the function to call with the key.
   * @example
   * ```ts
   * import { showTypingKeyboard } from "attacca";
   *
   * // Click the stage, and type. The space bar wipes it clean.
   * const keyboard = showTypingKeyboard();
   * keyboard.onKeyDown("letter", (key) => {
   *   key.style("backgroundColor", "teal");
   * });
   * keyboard.onKeyUp("Space", () => {
   *   for (const key of keyboard.keys) key.style("backgroundColor", null);
   * });
   * ```
   */
  onKeyDown(...args: [...matches: KeyMatch[], callback: (key: TypingKey) => void]): void;
  /**
   * Calls back when a real key that matches comes up. If you give no match, it calls back for every key.
   *
   * @param args - Any number of matches, and last the function to call with the key.
   */
  onKeyUp(...args: [...matches: KeyMatch[], callback: (key: TypingKey) => void]): void;
  /**
   * Shows a press of every key that matches, with Shift where that is needed. The promise resolves when they are up.
   *
   * @param match - A code, a character, a type or a name.
   * @example
   * ```ts
   * import { showTypingKeyboard } from "attacca";
   *
   * const keyboard = showTypingKeyboard();
   * setInterval(() => keyboard.press("number", { duration: 500 }), 1000);
   * ```
   */
  press(match: KeyMatch, options?: PressOptions): Promise<void>;
  /**
   * Types text into an element, one character at a time, and shows each key being pressed. The text is never read as
   * HTML.
   *
   * @param element - Where the text goes.
   * @param text - What to type.
   * @example
   * ```ts
   * import { showTypingKeyboard } from "attacca";
   *
   * const title = document.createElement("h1");
   * title.style.cssText = "position: fixed; top: 0; left: 10%; color: tomato";
   * document.body.append(title);
   * showTypingKeyboard().typeInto(title, "Hello, stage!", { interval: 200 });
   * ```
   */
  typeInto(element: Element, text: string, options?: TypingOptions): Promise<void>;
}

const CHECKS: Checks<TypingKeyboardOptions> = {
  ...AREA_CHECKS,
  color: colour,
  followsKeys: onOrOff,
  id: anyText("keyboard"),
};

const FADE_MS = 250;

/**
 * Lays a computer keyboard over the stage, whose keys follow the real ones.
 * @example
 * ```ts
 * import { showTypingKeyboard } from "attacca";
 *
 * // Click the stage, and type.
 * showTypingKeyboard({ width: "90%", y: "35%", color: "hotpink" });
 * ```
 */
export function showTypingKeyboard(options: TypingKeyboardOptions = {}): TypingKeyboardView {
  const run = currentViewRun();
  const { keys: history, timeMs } = run.views;
  const board = new KeyCaps(document);
  const { element, caps } = board;
  const place = overlay(element);
  /** Like `history.upMs`, but for the presses that the sketch shows. */
  const shownUpMs = new Map<string, number>();
  let followsKeys = true;

  function light(cap: KeyCap): void {
    const realUpMs = followsKeys ? history.upMs.get(cap.code) : undefined;
    const upMs = Math.max(realUpMs ?? -Infinity, shownUpMs.get(cap.code) ?? -Infinity);
    board.light(cap, upMs === Infinity, Math.min(1, Math.max(0, 1 - (timeMs() - upMs) / FADE_MS)));
  }

  function refresh(): void {
    board.label(history.layout);
    caps.forEach(light);
  }

  function prepare(options: TypingKeyboardOptions): Draw {
    followsKeys = options.followsKeys ?? true;
    element.style.setProperty("--key-color", options.color ?? null);
    if (options.id === undefined) element.removeAttribute("id");
    else element.id = options.id;
    refresh();
    return (frame) => {
      const box = boxOf(options, frame, (room) => {
        if (options.width !== undefined && options.height !== undefined) return room;
        const width = Math.min(room.width, room.height * KEYBOARD_ASPECT);
        return { width, height: width / KEYBOARD_ASPECT };
      });
      place(box, frame);
      refresh();
    };
  }

  const keys = caps.map((cap) =>
    createTypingKey(
      cap,
      () => history.layout,
      (isDown) => {
        if (isDown || shownUpMs.get(cap.code) === Infinity)
          shownUpMs.set(cap.code, isDown ? Infinity : timeMs());
        light(cap);
      },
    ),
  );

  function listener(what: string, type: "keydown" | "keyup"): TypingKeyboardView["onKeyDown"] {
    return (...args) => {
      const callback = args.at(-1) as (key: TypingKey) => void;
      const matches = args.slice(0, -1).flat() as string[];
      checkFunction(callback, `${what}'s last argument`, `${what}("t", (key) => { … })`);
      checkMatch(matches, what);
      history.listen(run, (event) => {
        const key = keys.find(({ code }) => code === event.code);
        if (!key || event.type !== type || !element.isConnected) return;
        if (args.length === 1 || key.match(matches)) run.call(callback, key);
      });
    };
  }

  const view = declareView("showTypingKeyboard", options, CHECKS, prepare, element);
  // A press shows at once, however seldom frames are drawn.
  history.listen(run, refresh);
  return {
    ...view,
    element,
    keys,
    getKey: (match) => {
      checkMatch(match, "getKey");
      return keys.find((key) => key.match(match));
    },
    onKeyDown: listener("onKeyDown", "keydown"),
    onKeyUp: listener("onKeyUp", "keyup"),
    press: (match, options = {}) => pressKeys(keys, run, match, options),
    typeInto: (target, text, options = {}) => typeInto(keys, run, target, text, options),
  };
}
