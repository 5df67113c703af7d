import Fraction from "fraction.js";
import { received } from "../errors/received";
import { checkedControls } from "./controls";
import { MAX_EVENTS_PER_BAR } from "./limits";
import { isRest } from "./notation/tokens";
import type { PatternEvent } from "./pattern";
import { barOf, earlier } from "./timeline/bars";
import { read, startReading, tooDense, WORK_PER_BAR } from "./timeline/timeline";
import type { Fragment, Timeline } from "./timeline/timeline";

const MAX_QUERY_BARS = 10_000;
const WORK_PER_QUERY = 4 * WORK_PER_BAR;

/** The events that start in a span, sorted by time. Throws if a bar has too many. */
export function onsetsIn(timeline: Timeline, from: Fraction, to: Fraction, seed: number): Fragment[] {
  if (to.sub(from).gt(MAX_QUERY_BARS))
    throw new RangeError("A query can span at most 10,000 bars. Ask for fewer at a time.");

  const onsets: Fragment[] = [];
  let work = 0;
  for (let start = from; start.lt(to);) {
    if (work > WORK_PER_QUERY)
      throw new RangeError("This query has too many events to give at once. Ask for fewer bars at a time.");
    const stop = earlier(to, new Fraction(barOf(start) + 1n));
    const reading = startReading(seed);
    const fragments = read(timeline, start, stop, reading);
    if (fragments.length > MAX_EVENTS_PER_BAR) throw tooDense();
    onsets.push(...fragments.sort((a, b) => a.begin.compare(b.begin)));
    work += WORK_PER_BAR - reading.budget.left;
    start = stop;
  }
  return onsets;
}

/** An event as a sketch sees it. */
export function eventOf({ content, begin, end }: Fragment): PatternEvent {
  return {
    ...content.controls,
    value: content.value,
    time: begin.valueOf(),
    duration: end.sub(begin).valueOf(),
  };
}

/** Applies the callback of `map` to a fragment. The result is empty if the callback gives a rest. */
export function mapped(fragment: Fragment, change: (event: PatternEvent) => unknown): Fragment[] {
  const before = eventOf(fragment);
  const result = change({ ...before });
  const isObject =
    typeof result === "object" && result !== null && !Array.isArray(result) && !(result instanceof Promise);
  const { value, time, duration, ...properties } = { ...before, ...(isObject ? result : { value: result }) };

  if (typeof value !== "string" && !(typeof value === "number" && Number.isFinite(value))) {
    throw new TypeError(
      `The function in map() must return a value or an event, as in (event) => event.value, but gave ${received(value)}.`,
    );
  }
  if (time !== before.time || duration !== before.duration) {
    throw new TypeError(
      "map() cannot change an event's time or duration. Use late() to move it, and legato for its length.",
    );
  }
  const controls = checkedControls(properties, "from map()");
  return isRest(value)
    ? []
    : [{ ...fragment, content: { value, controls, origins: fragment.content.origins } }];
}
