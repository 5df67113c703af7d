import { nameOfPitch, pitchOf } from "../../notes/pitch";
import type { Fragment } from "../timeline/timeline";

/** A pitch as a name where it has one, and as a MIDI number where it is a microtone or far out of range. */
export function spelt(pitch: number): string | number {
  return Number.isInteger(pitch) && pitch >= 0 && pitch < 132 ? nameOfPitch(pitch) : pitch;
}

/** Numbers stay numbers, and what is no pitch, such as a drum, stays as it is. */
export function transposed(value: string | number, semitones: number): string | number {
  if (typeof value === "number") return value + semitones;
  const pitch = pitchOf(value);
  return pitch === undefined || semitones === 0 ? value : spelt(pitch + semitones);
}

export function withValue(fragment: Fragment, value: string | number): Fragment {
  return { ...fragment, content: { ...fragment.content, value } };
}
