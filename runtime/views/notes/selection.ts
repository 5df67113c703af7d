import { didYouMean } from "../../errors/nearest";
import { received } from "../../errors/received";
import type { Note, NoteSource } from "../../notes/note";
import { type Checks, colour, colours, listOf, oneOf, oneOrMany, rule, wholeBetween } from "../option-checks";
import type { ViewRun } from "../view-run";

/**
 * A note that a view shows, whether it has been played or is still to come.
 * @example
 * ```ts
 * import { loop, pattern, showPianoRoll, type ShownNote } from "attacca";
 *
 * const rainbow = ({ noteNumber }: ShownNote) =>
 *   `hsl(${noteNumber * 30} 90% 60%)`;
 * loop("run", pattern("0 .. 7").scale("c4 major"));
 * showPianoRoll({ color: rainbow });
 * ```
 */
export type ShownNote = Omit<Note, "time" | "duration">;

/**
 * Which notes a view shows, and in what colour. A note must pass every limit that is given.
 * @example
 * ```ts
 * import { loop, showPiano, type NoteViewOptions } from "attacca";
 *
 * loop("beat", "bd sn");
 * loop("tune", "c4 e4 g4 e4");
 * const tuneAlone: NoteViewOptions = { track: "tune", color: "gold" };
 * showPiano(tuneAlone);
 * ```
 */
export interface NoteViewOptions {
  /** Shows only the notes from this source, or from a list of sources. */
  source?: NoteSource | readonly NoteSource[];
  /**
   * Shows only the notes on this MIDI channel (1 to 16), or on a list of channels. Loops play drums on 10, and
   * pitches on 1.
   */
  channel?: number | readonly number[];
  /** Shows only the notes of this loop (by name) or this track of a song (by index), or of a list of them. */
  track?: string | number | readonly (string | number)[];
  /**
   * One colour, a list with one for each track, or a function that gives a note's colour. By default, each track has
   * its own.
   */
  color?: string | readonly string[] | ((note: ShownNote) => string);
}

export interface Selection {
  shows(note: ShownNote): boolean;
  colourOf(note: ShownNote): string;
}

export const LIVE_COLOUR = "#ffb23e";
const TRACK_COLOURS = [
  "#ff6b6b",
  "#4cc9f0",
  "#b892ff",
  "#5ee6a8",
  "#ff7ac6",
  "#ffe066",
  "#6b9bff",
  "#b5e85a",
];
const SOURCES: NoteSource[] = ["midi", "keyboard", "piano", "pattern", "song"];

export const SELECTION_CHECKS: Checks<NoteViewOptions> = {
  source: oneOrMany(oneOf(SOURCES)),
  channel: oneOrMany(wholeBetween(1, 16, 10)),
  track: oneOrMany(
    rule(
      "a loop's name or the index of a song's track",
      '"bass"',
      (value) => typeof value === "string" || (Number.isInteger(value) && (value as number) >= 0),
    ),
  ),
  color: (value, ...names) => typeof value === "function" || colours(value, ...names),
};

export function passes({ source, channel, track }: NoteViewOptions, note: ShownNote): boolean {
  return isWithin(source, note.source) && isWithin(channel, note.channel) && isWithin(track, note.track);
}

function isWithin(limit: unknown, value: unknown): boolean {
  return limit === undefined || limit === value || (Array.isArray(limit) && limit.includes(value));
}

/**
 * Warns of a `track` that names no loop, which would leave the view empty. It is not an error, since a handler may
 * start that loop later.
 */
function warnOfMissingLoops(what: string, run: ViewRun, { track = [] }: NoteViewOptions): void {
  const origin = new Error();
  run.onceInCharge(() => {
    const { loopNames } = run.score;
    for (const name of listOf(track)) {
      if (typeof name !== "string" || loopNames.includes(name)) continue;
      run.warn(
        `${what}'s track is ${received(name)}, but no loop has that name.${didYouMean(name, loopNames)}`,
        origin,
      );
    }
  });
}

export function select(what: string, run: ViewRun, options: NoteViewOptions): Selection {
  const { color } = options;
  const shows = (note: ShownNote): boolean => passes(options, note);
  warnOfMissingLoops(what, run, options);

  if (typeof color === "function") {
    return {
      shows,
      colourOf(note) {
        const answer = color({ ...note });
        colour(answer, "color", what);
        return answer;
      },
    };
  }
  const trackColours = listOf(color ?? TRACK_COLOURS);
  const channelColours = listOf(color ?? [LIVE_COLOUR, ...TRACK_COLOURS]);
  return {
    shows,
    colourOf({ track, channel }) {
      if (track === undefined) return channelColours[(channel - 1) % channelColours.length]!;
      // A file of format 0 has all its parts in track 0, one on each channel.
      const index =
        typeof track === "number" ? track || channel - 1 : run.views.loops.indexOf(run.score, track);
      return trackColours[index % trackColours.length]!;
    },
  };
}
