import { received } from "../../../errors/received";
import { noteHint } from "../../../notes/spelling";
import type { Caller } from "../../../run/caller";
import type { Triggerable } from "../held-notes";
import { intercept } from "../intercept";

/** Skips the notes that a pitched Tone instrument cannot play, with a clearer warning than Tone's error. */
export function checkNotes(instrument: Triggerable, caller: Caller): void {
  function isPlayable(note: unknown): boolean {
    if (note !== undefined && note !== null && !Number.isNaN(instrument.toFrequency(note as string)))
      return true;
    caller.warn(
      `${received(note)} is not a note that Tone can play.${noteHint(note)} Write a letter and an octave, such as "C4" or "Eb2".`,
    );
    return false;
  }

  intercept(instrument, "triggerAttack", (original, [notes, ...rest]) => {
    if (Array.isArray(notes) && "releaseAll" in instrument)
      return original(notes.filter(isPlayable), ...rest);
    if (Array.isArray(notes)) {
      caller.warn(`A ${instrument.name} plays one note at a time. For a chord, write new Tone.PolySynth().`);
      return instrument;
    }
    return isPlayable(notes) ? original(notes, ...rest) : instrument;
  });

  intercept(instrument, "triggerAttackRelease", (original, args) => {
    if (args[1] === undefined)
      caller.warn('This note has no duration. Write triggerAttackRelease("C4", "8n").');
    return original(...args);
  });
}
