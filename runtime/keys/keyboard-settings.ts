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
  /**
   * How many rows of keys play. With 1, the middle row of letters plays the white keys. With 2, the bottom and top
   * rows of letters do, an octave apart.
   */
  rows: 1 | 2;
  /** How many keys sound at once, from 1 to 32. */
  polyphony: number;
  /** Which keys sound when more are held than `polyphony` allows. */
  priority: "last" | "first" | "highest" | "lowest";
  /** The note of the lowest key, as a MIDI number from 0 to 127. Middle C is 60. */
  rootNote: number;
  /** Whether Z and X shift the octave. This works only with one row. */
  octaveControls: boolean;
  /** Whether the number keys set how hard notes are struck (their `attack`). This works only with one row. */
  velocityControls: boolean;
  /**
   * Keys of your own choice, which replace all the usual ones: `{ q: "C3", 2: "C#3", Comma: 72 }`. A letter or a digit
   * means the key that has it on a US keyboard. `{}` brings the usual keys back.
   */
  keys?: Record<string, string | number>;
}

/** @internal */
export const PRIORITIES = ["last", "first", "highest", "lowest"] as const;

/** @internal */
export const MOST_KEYS = 32;
/** @internal */
export const MOST_OWN_KEYS = 128;

/** @internal */
export const DEFAULT_KEYBOARD: KeyboardSettings = {
  rows: 1,
  polyphony: MOST_KEYS,
  priority: "last",
  rootNote: 60,
  octaveControls: true,
  velocityControls: true,
};
