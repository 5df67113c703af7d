import * as ChordType from "@tonaljs/chord-type";
import * as Interval from "@tonaljs/interval";
import { didYouMean } from "../../errors/nearest";
import { received } from "../../errors/received";
import { pitchOf } from "../../notes/pitch";
import type { PatternData } from "../pattern-data";
import { mistakeIn } from "../timeline/notation-error";
import { withOrigins, read, soundingAt } from "../timeline/timeline";
import type { Timeline, Written } from "../timeline/timeline";
import { spelt, transposed, withValue } from "./transposition";

const SYMBOL = /^([a-gA-G][#b♯♭]?)(.*)$/;

function semitonesOf({ value, origins }: Written): number[] {
  const type = String(value);
  // tonal would also read a number as the number of a pitch-class set.
  const { intervals, aliases, name } = ChordType.get(type);
  if (aliases?.includes(type) || (name && name === type)) return intervals.map(Interval.semitones);
  const hint =
    didYouMean(type, ["major", "minor", ...ChordType.symbols()]) || ' Try "major", "minor", "7" or "maj7".';
  throw mistakeIn(origins, `There is no chord type called ${received(type)}.${hint}`);
}

/** The root of a symbol such as `Cm7`, in octave 3, and the distance of each note from it. */
export function chordNamed({ value, origins }: Written): { root: number; semitones: number[] } {
  const [, letter, type = ""] = SYMBOL.exec(String(value)) ?? [];
  const root = pitchOf(letter);
  if (root === undefined) {
    const advice = /^H/.test(String(value))
      ? `The German H is written B. Write "B${String(value).slice(1)}".`
      : 'To build on notes, give a type: chord("minor").';
    throw mistakeIn(
      origins,
      `A chord is a symbol such as Cm7 or F#, but received ${received(value)}. ${advice}`,
    );
  }
  return { root, semitones: semitonesOf({ value: type, origins }) };
}

function notesOf(symbol: Written): (string | number)[] {
  const { root, semitones } = chordNamed(symbol);
  return semitones.map((each) => spelt(root + each));
}

/** Reads each value as a chord symbol, in root position from octave 3. */
export function chordsFromSymbols({ timeline, written }: PatternData): Timeline {
  written?.forEach(notesOf);
  return (from, to, reading) =>
    read(timeline, from, to, reading).flatMap((fragment) =>
      notesOf(fragment.content).map((note) => withValue(fragment, note)),
    );
}

/** Builds a chord on each pitch. Where `types` has a rest, the note stays single. */
export function chordsOnRoots(roots: Timeline, types: PatternData): Timeline {
  types.written?.forEach(semitonesOf);
  return (from, to, reading) =>
    read(roots, from, to, reading).flatMap((fragment) => {
      const { value } = fragment.content;
      const type = soundingAt(types.timeline, fragment.begin, reading)[0]?.content;
      if (!type || pitchOf(value) === undefined) return fragment;
      return semitonesOf(type).map((semitones) =>
        withOrigins(withValue(fragment, transposed(value, semitones)), type.origins),
      );
    });
}
