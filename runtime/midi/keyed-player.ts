import { received } from "../errors/received";
import { drumNoteOf } from "../notes/drums";
import { pitchOf } from "../notes/pitch";
import { noteHint } from "../notes/spelling";
import type { Player, PlayOptions } from "../sound/instruments/player";
import { SHORTEST_NOTE_SECONDS } from "./messages";

/** Starts a note, and returns a function that ends it. `isDrum` is set if the note was written as a drum's name. */
type Strike = (
  pitch: number,
  seconds: number,
  options: PlayOptions & { isDrum: boolean },
) => (seconds: number) => void;

/** Implements a player's `play` and `release` with note-on and note-off messages. */
export function keyedNotes(strike: Strike): Pick<Player, "play" | "release"> {
  let held: { pitch: number; end(seconds: number): void }[] = [];

  function pitchFor(note: string | number): number {
    const pitch = pitchOf(note) ?? drumNoteOf(note);
    if (pitch !== undefined && pitch > -0.5 && pitch < 127.5) return pitch;
    throw new RangeError(
      `${received(note)} is not a MIDI note.${noteHint(note)} Write one from "C-1" to "G9", a number from 0 to 127, or a drum such as "bd".`,
    );
  }

  return {
    play(note, seconds, options) {
      const pitch = pitchFor(note);
      if (!(options.velocity > 0)) return;
      const stop = strike(pitch, seconds, { ...options, isDrum: pitchOf(note) === undefined });
      const end = (endSeconds: number): void => stop(Math.max(endSeconds, seconds + SHORTEST_NOTE_SECONDS));
      if (options.durationSeconds === undefined) held.push({ pitch, end });
      else end(seconds + options.durationSeconds);
    },
    release(note, seconds) {
      const pitch = note === undefined ? undefined : (pitchOf(note) ?? drumNoteOf(note));
      const oldest = held.find((each) => each.pitch === pitch);
      const ending = note === undefined ? held : oldest ? [oldest] : [];
      held = held.filter((each) => !ending.includes(each));
      for (const { end } of ending) end(seconds);
    },
  };
}
