import { didYouMean } from "../../errors/nearest";
import { received } from "../../errors/received";
import { pitchOf } from "../../notes/pitch";
import type { PatternData } from "../pattern-data";
import { mistakeIn } from "../timeline/notation-error";
import { barOf, exact, wrap } from "../timeline/bars";
import { inTurns } from "../timeline/excerpts";
import { following } from "../timeline/numbers";
import type { Numbers } from "../timeline/numbers";
import { pulses, sliced, struck } from "../timeline/structure";
import { readHeld, soundingAt } from "../timeline/timeline";
import type { Content, Fragment, Timeline, Written } from "../timeline/timeline";
import { transposed } from "./transposition";

type Order = (rising: Content[]) => Content[];

const thereAndBack: Order = (notes) => [...notes, ...notes.slice(1, -1).reverse()];
const ORDERS = new Map<unknown, Order>([
  ["up", (notes) => notes],
  ["down", (notes) => notes.toReversed()],
  ["updown", thereAndBack],
  ["downup", (notes) => thereAndBack(notes.toReversed())],
]);

function checkOrder({ value, origins }: Written): void {
  if (typeof value === "number" || ORDERS.has(value)) return;
  const hint = didYouMean(value, ORDERS.keys() as Iterable<string>);
  throw mistakeIn(
    origins,
    `arp() needs up, down, updown, downup or note numbers such as "0 2 1", but received ${received(value)}.${hint}`,
  );
}

/** A chord's different notes, lowest first. */
function rising(chord: Fragment[]): Content[] {
  const notes = new Map(chord.map(({ content }) => [content.value, content]));
  return [...notes.values()].sort((a, b) => (pitchOf(a.value) ?? 0) - (pitchOf(b.value) ?? 0));
}

/** The note at an index, going on into the octaves above and below. */
function noteAt(chord: Fragment[], index: number): Content[] {
  const notes = rising(chord);
  const note = notes[wrap(index, notes.length)];
  return note ? [{ ...note, value: transposed(note.value, 12 * Math.floor(index / notes.length)) }] : [];
}

/** Plays each chord's notes once, sharing the chord's time among them. */
function onceThrough(chords: Timeline, order: Order): Timeline {
  return (from, to, reading) => {
    const runs = new Map<string, Content[]>();
    return readHeld(chords, from, to, reading).flatMap((fragment) => {
      const span = `${fragment.begin.toFraction()} ${fragment.end.toFraction()}`;
      if (!runs.has(span)) {
        const sounding = soundingAt(chords, fragment.begin, reading);
        runs.set(
          span,
          order(
            rising(
              sounding.filter(({ begin, end }) => begin.equals(fragment.begin) && end.equals(fragment.end)),
            ),
          ),
        );
      }
      const run = runs.get(span)!;
      if (run.length === 0) return fragment;
      return sliced(fragment, run.length, reading, (index) => run[index]!.value === fragment.content.value);
    });
  };
}

/** The notes go round at a steady rate, starting again with each chord. */
function goingRound(chords: Timeline, order: Order, notesPerBar: number): Timeline {
  const rate = exact(notesPerBar);
  return struck(chords, pulses(rate), (chord, beat) => {
    if (chord.length === 0) return [];
    const run = order(rising(chord));
    return [run[Number(barOf(beat.begin.sub(chord[0]!.begin).mul(rate))) % run.length]!];
  });
}

/**
 * Arpeggiates chords. Each step of `orders` is either a direction, which holds for that step, or the index of one
 * note to play.
 */
export function arpeggiated(chords: Timeline, orders: PatternData, notesPerBar?: Numbers): Timeline {
  orders.written?.forEach(checkOrder);

  function timelineFor(step: Fragment): Timeline {
    const { value } = step.content;
    checkOrder(step.content);
    const order = ORDERS.get(value);
    if (!order)
      return struck(
        chords,
        () => [step],
        (chord) => noteAt(chord, Math.round(Number(value))),
      );
    return notesPerBar
      ? following(notesPerBar, (rate) => goingRound(chords, order, rate))
      : onceThrough(chords, order);
  }

  return inTurns(orders.timeline, timelineFor);
}
