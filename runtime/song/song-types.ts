import type { MusicalTime } from "../scheduler/musical-time";
import type { Instrument } from "../sound/instrument";
import type { InstrumentName } from "../sound/instruments/built-ins";
import type { SoundFont } from "../soundfont/soundfont";

/**
 * A note of a MIDI file.
 *
 * @example
 * ```ts
 * import { song, type SongNote } from "attacca";
 *
 * const first: SongNote | undefined = (await song("lantern.mid", { instrument: "keys" })).notes[0];
 * console.log(first);
 * ```
 */
export interface SongNote {
  /** Its name, spelt with sharps: `"D#4"`. */
  readonly note: string;
  /** Its MIDI number. */
  readonly noteNumber: number;
  /** How hard it is struck (its velocity), from 0 to 1. */
  readonly attack: number;
  /** Its MIDI channel, from 1 to 16. */
  readonly channel: number;
  /** The index of its track in the file, from 0. */
  readonly track: number;
  /** When it starts, in seconds from the start of the song. */
  readonly time: number;
  /** How long its key is held, in seconds. */
  readonly duration: number;
}

/**
 * A move of a controller or of the pitch wheel, in a MIDI file.
 *
 * @example
 * ```ts
 * import { showPianoRoll, song, type SongControl } from "attacca";
 *
 * const piece = await song("lantern.mid", { instrument: "keys" });
 * const moves: SongControl[] = piece.controlsBetween(0, piece.duration);
 * console.log(moves);
 * piece.play();
 * showPianoRoll();
 * ```
 */
export interface SongControl {
  /** The controller's number, from 0 to 127, or `"bend"` for the pitch wheel. */
  readonly controller: number | "bend";
  /** Its new value: from 0 to 1, or for a bend from -1 to 1. */
  readonly value: number;
  /** Its MIDI channel, from 1 to 16. */
  readonly channel: number;
  /** The index of its track in the file, from 0. */
  readonly track: number;
  /** When it happens, in seconds from the start of the song. */
  readonly time: number;
}

/**
 * Puts a song's `play` or `pause` off.
 *
 * @example
 * ```ts
 * import { showPianoRoll, song, type SongDelay } from "attacca";
 *
 * const piece = await song("lantern.mid", { instrument: "keys" });
 * const countIn: SongDelay = { after: 1 };
 * piece.play(0, countIn);
 * piece.pause({ after: 5 });
 * showPianoRoll();
 * ```
 */
export interface SongDelay {
  /** How many seconds to wait first. The default is 0. */
  after?: number;
}

/**
 * A track of a MIDI file.
 *
 * @example
 * ```ts
 * import { song, type SongTrack } from "attacca";
 *
 * const piece = await song("lantern.mid", { instrument: "keys" });
 * const bass: SongTrack | undefined = piece.tracks.find(({ name }) => name === "Bass");
 * if (bass) bass.muted = true;
 * piece.play();
 * ```
 */
export interface SongTrack {
  /** Its place among the tracks, from 0. Its notes have this as their `track`. */
  readonly index: number;
  /** Its name in the file, or `""`. */
  readonly name: string;
  /** The channels on which it has notes. */
  readonly channels: readonly number[];
  /** How many notes it has. */
  readonly noteCount: number;
  /** A muted track's notes are neither heard nor sent to `onNoteDown`. */
  muted: boolean;
}

/**
 * The options of `song`.
 *
 * @example
 * ```ts
 * import { song, type SongOptions } from "attacca";
 *
 * const plucked: SongOptions = { instrument: "pluck" };
 * (await song("lantern.mid", plucked)).play();
 * ```
 */
export interface SongOptions {
  /**
   * What plays the notes: any instrument, the name of a built-in one, `midiOut()`, or a whole SoundFont. The default
   * is the General MIDI bank, unless `audio` is given.
   */
  instrument?: InstrumentName | Instrument | SoundFont;
  /**
   * The name of an asset with a recording of the same piece. The recording is heard, while the MIDI file drives the
   * picture.
   */
  audio?: string;
  /** Where in the recording the MIDI file begins, in seconds. It may be negative. The default is 0. */
  offset?: number;
}

/**
 * A function that turns a note into events of your own: one, several, or none.
 *
 * @example
 * ```ts
 * import { createVisualisation, song, type TrackTransform } from "attacca";
 *
 * const piece = await song("lantern.mid", { instrument: "keys" });
 * piece.play();
 * const toRing: TrackTransform<{ radius: number }> = (note) => ({
 *   radius: 2 * (note.noteNumber - 35),
 * });
 * const rings = piece.transform(toRing);
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ circle, center }) => {
 *       const now = piece.position;
 *       for (const { radius } of rings.between(now, now + 0.1))
 *         circle({ cx: center.x, cy: center.y, radius, strokeWidth: 4 });
 *     });
 *   })
 *   .render();
 * ```
 */
export type TrackTransform<Event extends object, Given = SongNote> = (
  note: Given,
) => Event | Event[] | null | undefined;

/**
 * A MIDI file that can be played. It keeps its place from run to run.
 *
 * @example
 * ```ts
 * import { song, type Song } from "attacca";
 *
 * const piece: Song = await song("lantern.mid", { instrument: "keys" });
 * piece.loop = true;
 * piece.speed = 1.25;
 * piece.play();
 * ```
 */
export interface Song {
  /**
   * Plays from its current position, or from the given time. A song that has ended starts again.
   *
   * @param fromSeconds - Where to play from, in seconds.
   * @example
   * ```ts
   * import { showPianoRoll, song } from "attacca";
   *
   * const piece = await song("lantern.mid", { instrument: "keys" });
   * piece.play();
   * setTimeout(() => piece.pause(), 3000);
   * setTimeout(() => piece.play(), 4000);
   * showPianoRoll();
   * ```
   */
  play(fromSeconds?: number, delay?: SongDelay): void;
  /** Stops, and keeps its place. */
  pause(delay?: SongDelay): void;
  /**
   * Stops, and goes back to the start.
   *
   * @example
   * ```ts
   * import { showPianoRoll, song } from "attacca";
   *
   * const piece = await song("lantern.mid", { instrument: "keys" });
   * piece.play();
   * setTimeout(() => piece.stop(), 4000);
   * showPianoRoll();
   * ```
   */
  stop(): void;
  /**
   * Plays from the start, or from the given time.
   *
   * @param seconds - Where to play from, in seconds. The default is 0.
   * @example
   * ```ts
   * import { showPianoRoll, song } from "attacca";
   *
   * const piece = await song("lantern.mid", { instrument: "keys" });
   * piece.play();
   * setInterval(() => piece.restart(), 2000);
   * showPianoRoll();
   * ```
   */
  restart(seconds?: number): void;
  /**
   * Jumps to a time. A song that was playing goes on playing, and one that was paused stays paused.
   *
   * @param seconds - Where to jump to, in seconds from the start.
   * @example
   * ```ts
   * import { showPianoRoll, song } from "attacca";
   *
   * const piece = await song("lantern.mid", { instrument: "keys" });
   * piece.play();
   * setTimeout(() => piece.seek(piece.duration / 2), 2000);
   * showPianoRoll();
   * ```
   */
  seek(seconds: number): void;
  /**
   * The position that is being heard, in seconds from the start.
   *
   * @example
   * ```ts
   * import { createVisualisation, song } from "attacca";
   *
   * const piece = await song("lantern.mid", { instrument: "keys" });
   * piece.play();
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ rect, text, width, center }) => {
   *       const done = piece.position / piece.duration;
   *       rect({ y: center.y, width: width * done, height: 40, fillStyle: "teal" });
   *       const label = piece.playing ? piece.position.toFixed(1) : "The end";
   *       text({ text: label, x: 20, y: center.y - 20 });
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly position: number;
  /** Its length in seconds, at speed 1. */
  readonly duration: number;
  /** Whether it is playing. */
  readonly playing: boolean;
  /**
   * Whether it starts again, at the bar line that follows its end.
   *
   * @example
   * ```ts
   * import { showPianoRoll, song } from "attacca";
   *
   * const piece = await song("lantern.mid", { instrument: "keys" });
   * piece.loop = true;
   * piece.speed = 3;
   * piece.play();
   * showPianoRoll();
   * ```
   */
  loop: boolean;
  /** How fast it plays, from 0.05 to 16. The default is 1. A recording's pitch changes with the speed. */
  speed: number;
  /**
   * All of the file's tracks, also those without notes.
   *
   * @example
   * ```ts
   * import { showPianoRoll, song } from "attacca";
   *
   * const piece = await song("lantern.mid", { instrument: "keys" });
   * for (const track of piece.tracks) track.muted = track.name === "Bass";
   * piece.play();
   * showPianoRoll();
   * ```
   */
  readonly tracks: readonly SongTrack[];
  /**
   * All its notes, sorted by time.
   *
   * @example
   * ```ts
   * import { createVisualisation, song } from "attacca";
   *
   * const piece = await song("lantern.mid", { instrument: "keys" });
   * piece.play();
   * const { notes, lowest, highest, duration } = piece;
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, width, height }) => {
   *       for (const { time, noteNumber } of notes) {
   *         const cx = (width * time) / duration;
   *         const cy = (height * (highest - noteNumber)) / (highest - lowest);
   *         const fillStyle = time < piece.position ? "tomato" : "silver";
   *         circle({ cx, cy, radius: 5, fillStyle, strokeWidth: 0 });
   *       }
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly notes: readonly SongNote[];
  /** The MIDI number of its lowest note. */
  readonly lowest: number;
  /** The MIDI number of its highest note. */
  readonly highest: number;
  /**
   * The notes that sound at any moment between two times, sorted by time. It is fast enough to call in every frame.
   *
   * @param fromSeconds - Where to begin, in seconds from the start of the song.
   * @param toSeconds - Where to end, in seconds from the start of the song.
   * @example
   * ```ts
   * import { createVisualisation, song } from "attacca";
   *
   * const piece = await song("lantern.mid", { instrument: "keys" });
   * piece.play();
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ rect, center }) => {
   *       const now = piece.position;
   *       for (const note of piece.notesBetween(now, now + 6)) {
   *         const x = 100 * (note.time - now);
   *         const y = center.y + 4 * (60 - note.noteNumber);
   *         rect({
   *           x,
   *           y,
   *           width: 100 * note.duration,
   *           height: 4,
   *           fillStyle: "teal",
   *         });
   *       }
   *     });
   *   })
   *   .render();
   * ```
   */
  notesBetween(fromSeconds: number, toSeconds: number): SongNote[];
  /**
   * Turns notes into events of your own. Give one function for all tracks, or one for each track by index or name.
   * The result's `between` gives the events of the notes between two times, each with its note's fields added. Each
   * note is transformed only once.
   *
   * @param transforms - One function, or an object or array of them by track.
   * @example
   * ```ts
   * import { createVisualisation, song } from "attacca";
   *
   * const piece = await song("lantern.mid", { instrument: "keys" });
   * piece.play();
   * const dots = piece.transform(({ noteNumber }) => ({
   *   fillStyle: `hsl(${noteNumber * 30} 80% 55%)`,
   * }));
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, center }) => {
   *       const now = piece.position;
   *       for (const { fillStyle, noteNumber, time } of dots.between(
   *         now,
   *         now + 6,
   *       )) {
   *         const cy = center.y + 4 * (60 - noteNumber);
   *         circle({ cx: 100 * (time - now), cy, radius: 10, fillStyle });
   *       }
   *     });
   *   })
   *   .render();
   * ```
   */
  transform<Event extends object>(
    transforms:
      | TrackTransform<Event>
      | Record<number | string, TrackTransform<Event> | undefined>
      | (TrackTransform<Event> | null | undefined)[],
  ): { between(fromSeconds: number, toSeconds: number): (Omit<SongNote, keyof Event> & Event)[] };
  /**
   * The moves of controllers and of the pitch wheel from one time until another, sorted by time.
   *
   * @param fromSeconds - Where to begin, in seconds from the start of the song.
   * @param toSeconds - Where to end, in seconds from the start of the song.
   * @example
   * ```ts
   * import { showPianoRoll, song } from "attacca";
   *
   * const piece = await song("lantern.mid", { instrument: "keys" });
   * console.log(piece.controlsBetween(0, 10));
   * const lights = piece.transformControls(({ controller, value }) =>
   *   controller === 64 ? { glow: value } : null,
   * );
   * console.log(lights.between(0, 10));
   * piece.play();
   * showPianoRoll();
   * ```
   */
  controlsBetween(fromSeconds: number, toSeconds: number): SongControl[];
  /**
   * Does for the moves of controllers and of the pitch wheel what `transform` does for notes.
   *
   * @param transforms - One function, or an object or array of them by track.
   */
  transformControls<Event extends object>(
    transforms:
      | TrackTransform<Event, SongControl>
      | Record<number | string, TrackTransform<Event, SongControl> | undefined>
      | (TrackTransform<Event, SongControl> | null | undefined)[],
  ): { between(fromSeconds: number, toSeconds: number): (Omit<SongControl, keyof Event> & Event)[] };
  /**
   * Its position as a measure and a beat.
   *
   * @param seconds - A time in the song, in seconds. By default, the time that is being heard.
   * @example
   * ```ts
   * import { createVisualisation, song } from "attacca";
   *
   * const piece = await song("lantern.mid", { instrument: "keys" });
   * piece.play();
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ text, center }) => {
   *       const { measure, beat } = piece.musicalTime();
   *       text({
   *         text: `${measure}.${beat}`,
   *         ...center,
   *         fontSize: 80,
   *         align: "center",
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  musicalTime(seconds?: number): MusicalTime;
}
