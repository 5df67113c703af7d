import { checkOptions } from "../errors/options";
import { checkRange } from "../errors/range";
import { received } from "../errors/received";
import {
  DEFAULT_KEYBOARD,
  type KeyboardSettings,
  MOST_KEYS,
  MOST_OWN_KEYS,
  PRIORITIES,
} from "./keyboard-settings";
import { currentKeyboard } from "./run-keyboard";
import { pitchOf } from "../notes/pitch";

/** Maps each key's code to its MIDI number. */
function byCode(keys: unknown): Record<string, number> {
  const advice = 'Write keys: { q: "C3", Comma: 72 }.';
  if (
    typeof keys !== "object" ||
    keys === null ||
    Array.isArray(keys) ||
    Object.keys(keys).length > MOST_OWN_KEYS
  )
    throw new TypeError(
      `The keyboard's keys are up to ${MOST_OWN_KEYS} notes by key, not ${received(keys)}. ${advice}`,
    );
  const entries = Object.entries(keys).map(([name, note]: [string, string]) => {
    if (!/^([a-z\d]|[A-Z][A-Za-z\d]{0,20})$/.test(name))
      throw new TypeError(`${received(name)} is no letter, digit or code of a key. ${advice}`);
    const noteNumber = pitchOf(note) ?? NaN;
    if (!Number.isInteger(noteNumber) || noteNumber < 0 || noteNumber > 127)
      throw new RangeError(
        `The key ${received(name)} has ${received(note)}, which is no note of MIDI. ${advice}`,
      );
    return [name.length > 1 ? name : `${/\d/.test(name) ? "Digit" : "Key"}${name.toUpperCase()}`, noteNumber];
  });
  return Object.fromEntries(entries) as Record<string, number>;
}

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
  checkOptions("computerKeyboard", settings, [...Object.keys(DEFAULT_KEYBOARD), "keys"]);
  const { keys, ...others } = settings;
  const given = Object.entries(others).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) check(name, value);
  const keyboard = currentKeyboard();
  Object.assign(keyboard.overrides, Object.fromEntries(given));
  if (keys !== undefined) keyboard.overrides.keys = byCode(keys);
  return { ...keyboard.ofIde(), ...keyboard.overrides };
}
