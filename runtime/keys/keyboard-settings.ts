/**
 * How the computer's keys play notes.
 *
 * @example
 * ```ts
 * import { computerKeyboard, type KeyboardSettings } from "attacca";
 *
 * const monoBass: Partial<KeyboardSettings> = { polyphony: 1, priority: "lowest", rootNote: 36 };
 * computerKeyboard(monoBass);
 * ```
 */
export interface KeyboardSettings {
  /** With 1, the home row is the white keys. With 2, the bottom and the top row of letters are, an octave apart. */
  rows: 1 | 2;
  /** How many keys sound at once, from 1 to 32. */
  polyphony: number;
  /** Which keys sound when more than that are down. */
  priority: "last" | "first" | "highest" | "lowest";
  /** The MIDI number of the lowest key. */
  rootNote: number;
  /** With one row: whether Z and X shift the octave. */
  octaveControls: boolean;
  /** With one row: whether the number keys set the attack. */
  velocityControls: boolean;
}

/** @internal */
export const PRIORITIES = ["last", "first", "highest", "lowest"] as const;

/** @internal */
export const MOST_KEYS = 32;

/** @internal */
export const DEFAULT_KEYBOARD: KeyboardSettings = {
  rows: 1,
  polyphony: MOST_KEYS,
  priority: "last",
  rootNote: 60,
  octaveControls: true,
  velocityControls: true,
};
