import { checkOptions } from "../errors/options";
import { checkRange } from "../errors/range";
import { received } from "../errors/received";
import { DEFAULT_KEYBOARD, type KeyboardSettings, MOST_KEYS, PRIORITIES } from "./keyboard-settings";
import { currentKeyboard } from "./run-keyboard";

function check(name: string, value: unknown): void {
  const what = `The keyboard's ${name}`;
  if (name === "rows") checkRange(what, value, 1, 2, "whole number");
  else if (name === "polyphony") checkRange(what, value, 1, MOST_KEYS, "whole number");
  else if (name === "rootNote") checkRange(what, value, 0, 127, "whole number");
  else {
    const choice: readonly unknown[] = name === "priority" ? PRIORITIES : [true, false];
    if (!choice.includes(value))
      throw new TypeError(`${what} is one of ${choice.map(received).join(", ")}, not ${received(value)}.`);
  }
}

/**
 * Sets how the computer's keys play notes. While the sketch runs, these settings replace the IDE's. You can call it
 * again at any time, and it returns the settings in force. The notes reach `onNoteDown` and `onNoteUp`.
 *
 * @example
 * ```ts
 * import { computerKeyboard, showPianoRoll } from "attacca";
 *
 * // Click the stage, and hold several keys: the highest sounds.
 * computerKeyboard({ rows: 2, polyphony: 1, priority: "highest" });
 * showPianoRoll({ lowestNote: "C4", highestNote: "G6" });
 * ```
 */
export function computerKeyboard(settings: Partial<KeyboardSettings> = {}): KeyboardSettings {
  checkOptions("computerKeyboard", settings, Object.keys(DEFAULT_KEYBOARD));
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) check(name, value);
  const keyboard = currentKeyboard();
  Object.assign(keyboard.overrides, Object.fromEntries(given));
  return { ...keyboard.ofIde(), ...keyboard.overrides };
}
