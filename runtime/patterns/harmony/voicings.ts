import Fraction from "fraction.js";
import { firstIndex } from "../../numbers/first-index";
import type { PatternData } from "../pattern-data";
import { barOf, wrap } from "../timeline/bars";
import { read, readHeld, spend } from "../timeline/timeline";
import type { Fragment, Reading, Timeline, Written } from "../timeline/timeline";
import { chordNamed } from "./chords";
import { spelt, withValue } from "./transposition";

/** The voices are led from the first chord of each phrase this long. So any bar can be played without all before it. */
const PHRASE_BARS = 8n;
const MOST_VOICES = 4;
const [ROOT, FIFTH] = [0, 7];
/** How far the middle of a voicing may stray from where it was asked to be, in semitones. */
const LEEWAY = 2.5;

/** The first bar of the phrase that a time lies in. */
const phraseOf = (time: Fraction): bigint => barOf(time.div(PHRASE_BARS)) * PHRASE_BARS;

const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

/** A chord's notes within the octave above its root. A large one leaves its root to the bass, and then drops its fifth. */
function voicesOf(written: Written): number[] {
  const { root, semitones } = chordNamed(written);
  let steps = [...new Set(semitones.map((each) => wrap(each, 12)))];
  for (const spare of [ROOT, FIFTH])
    if (steps.length > MOST_VOICES) steps = steps.filter((step) => step !== spare);
  return steps.map((step) => root + step);
}

/** Each way to lay the voices within an octave, whose lowest note is at most an octave below `around`. */
function inversionsOf(voices: number[], around: number): number[][] {
  const floor = Math.round(around) - 11;
  return voices.map((voice) => {
    const lowest = floor + wrap(voice - floor, 12);
    return voices.map((each) => lowest + wrap(each - lowest, 12)).sort((a, b) => a - b);
  });
}

/** The semitones from each note to the nearest one of the other chord, both ways. */
function distance(a: number[], b: number[]): number {
  const way = (from: number[], to: number[]): number =>
    sum(from.map((note) => Math.min(...to.map((other) => Math.abs(note - other)))));
  return (way(a, b) + way(b, a)) / 2;
}

function bestVoicing(written: Written, around: number, before?: number[]): number[] {
  function costOf(notes: number[]): number {
    const stray = Math.abs(sum(notes) / notes.length - around);
    // A semitone between the top two voices blurs the tune that the highest one plays.
    const clash = notes.at(-1)! - notes.at(-2)! === 1 ? 2 : 0;
    return (before ? distance(before, notes) : 0) + clash + stray / 2 + 4 * Math.max(0, stray - LEEWAY);
  }
  return inversionsOf(voicesOf(written), around).reduce((a, b) => (costOf(b) < costOf(a) ? b : a));
}

/** Reads each value as a chord symbol, and lays it out so that its voices move little from the chord before. */
export function voiced({ timeline, written }: PatternData, around: number): Timeline {
  written?.forEach(chordNamed);
  /** Maps a voicing and the symbol that follows it to that symbol's voicing. */
  const known = new Map<string, number[]>();

  function after(before: number[] | undefined, { content }: Fragment): number[] {
    const key = `${before?.join()} ${content.value}`;
    if (!known.has(key)) known.set(key, bestVoicing(content, around, before));
    return known.get(key)!;
  }

  /** The voicing of each chord from the start of a phrase up to a time, in order. */
  function phraseUntil(
    start: bigint,
    end: Fraction,
    reading: Reading,
  ): { from: Fraction; notes: number[] }[] {
    if (end.lte(start)) return [];
    let notes: number[] | undefined;
    return readHeld(timeline, new Fraction(start), end, { ...reading, isInstant: false })
      .sort((a, b) => a.from.compare(b.from))
      .map((chord) => ({ from: chord.from, notes: (notes = after(notes, chord)) }));
  }

  return (from, to, reading) => {
    const chords = read(timeline, from, to, reading);
    const phrases = new Map<bigint, ReturnType<typeof phraseUntil>>();
    // The latest come first, so that each phrase is read once.
    for (const { begin } of chords.toSorted((a, b) => b.begin.compare(a.begin)))
      if (!phrases.has(phraseOf(begin)))
        phrases.set(phraseOf(begin), phraseUntil(phraseOf(begin), begin, reading));

    return chords.flatMap((chord) => {
      const phrase = phrases.get(phraseOf(chord.begin))!;
      const before = phrase[firstIndex(phrase.length, (index) => phrase[index]!.from.gte(chord.begin)) - 1];
      const notes = after(before?.notes, chord);
      spend(reading, notes.length);
      return notes.map((note) => withValue(chord, spelt(note)));
    });
  };
}

/** Reads each value as a chord symbol, and gives its root in an octave. */
export function rootsOf({ timeline, written }: PatternData, octave: number): Timeline {
  written?.forEach(chordNamed);
  return (from, to, reading) =>
    read(timeline, from, to, reading).map((chord) =>
      withValue(chord, spelt(12 * (octave + 1) + wrap(chordNamed(chord.content).root, 12))),
    );
}
