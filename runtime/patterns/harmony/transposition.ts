import { nameOfPitch, pitchOf } from "../../notes/pitch";
import type { Fragment } from "../timeline/timeline";

/** A pitch's name. A microtone, or a pitch far out of range, stays a MIDI number. */
export function spelt(pitch: number): string | number {
  return Number.isInteger(pitch) && pitch >= 0 && pitch < 132 ? nameOfPitch(pitch) : pitch;
}

/** Transposes a value. A number stays a number, and a value that is not a pitch, such as a drum, is unchanged. */
export function transposed(value: string | number, semitones: number): string | number {
  if (typeof value === "number") return value + semitones;
  const pitch = pitchOf(value);
  return pitch === undefined || semitones === 0 ? value : spelt(pitch + semitones);
}

export function withValue(fragment: Fragment, value: string | number): Fragment {
  return { ...fragment, content: { ...fragment.content, value } };
}
