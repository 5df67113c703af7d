import { firstIndex } from "../numbers/first-index";
import { barSecondsOf } from "../clock/tempo-map";
import { MAX_EVENTS_PER_BAR } from "../patterns/limits";
import { tooDense } from "../patterns/timeline/timeline";
import type { Cue, Span } from "./track";

export interface FlatEvent extends Pick<Cue, "value" | "velocity" | "pan" | "instrument" | "origins"> {
  time: number;
  duration: number;
}

/**
 * Times are compared in whole microseconds, so that rounding neither drops nor doubles an event at the edge of a
 * span.
 */
const micros = (seconds: number): number => Math.round(seconds * 1e6);

/** Makes the cues for events that repeat every `lapSeconds`, counted from the start of the music. */
export function eventCues(events: FlatEvent[], lapSeconds: number): (span: Span) => Cue[] {
  const sorted = events.filter(({ time }) => time < lapSeconds).sort((a, b) => a.time - b.time);
  /** The index runs on through the repeats, so it may be beyond the list's end. */
  const secondsOf = (index: number): number =>
    Math.floor(index / sorted.length) * lapSeconds + sorted[index % sorted.length]!.time;

  function firstFrom(seconds: number): number {
    const low = Math.max(0, Math.floor(seconds / lapSeconds) - 1) * sorted.length;
    return low + firstIndex(3 * sorted.length, (index) => micros(secondsOf(low + index)) >= micros(seconds));
  }

  return ({ from, to, tempoMap }) => {
    if (sorted.length === 0) return [];
    const barSeconds = barSecondsOf(tempoMap.tempoAt(from.valueOf()));
    if ((sorted.length * barSeconds) / lapSeconds > 2 * MAX_EVENTS_PER_BAR) throw tooDense();
    const first = firstFrom(tempoMap.secondsAt(from.valueOf()));
    const count = firstFrom(tempoMap.secondsAt(to.valueOf())) - first;
    if (count > MAX_EVENTS_PER_BAR * Math.ceil(to.sub(from).valueOf())) throw tooDense();

    return Array.from({ length: count }, (_, offset) => {
      const event = sorted[(first + offset) % sorted.length]!;
      const seconds = secondsOf(first + offset);
      return { ...event, seconds, endSeconds: () => seconds + event.duration };
    });
  };
}
