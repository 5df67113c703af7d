import { checkFunction, checkNumber, checkObject } from "../arguments";
import { toMs, type VisualTime } from "./visual-time";

/**
 * One movement of a number, for `animate`.
 * @example
 * ```ts
 * import { createVisualisation, type AnimationOptions } from "attacca";
 *
 * const grow: AnimationOptions = { from: 0, to: 100, duration: 2000 };
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ circle, animate }) => circle({ cx: 200, cy: 200, radius: animate(grow) }));
 *   })
 *   .render();
 * ```
 */
export interface AnimationOptions {
  /** The value at the start. */
  from: number;
  /** The value at the end. */
  to: number;
  /**
   * When it starts, in milliseconds. The default is 0. `null` means that it has not started, so you can pass
   * `timeReleased` before a release.
   */
  startTime?: VisualTime | null;
  /** How long it takes, in milliseconds. The default is 1000. */
  duration?: VisualTime;
  /** When it ends, in milliseconds. Give this instead of `duration`. */
  endTime?: VisualTime;
  /** How long to wait after `startTime`, in milliseconds. The default is 0. */
  delay?: VisualTime;
  /** Shapes the movement: a function from progress (0 to 1) to progress, such as those of `easing-utils`. */
  easing?: (progress: number) => number;
  /** Whether it goes backwards, from `to` to `from`. The default is `false`. */
  reverse?: boolean;
}

export type AnimationList = AnimationOptions | readonly Partial<AnimationOptions>[];

/** A segment that has a start, in a list that is sorted by it. */
interface Segment {
  startMs: number;
  durationMs: number;
  first: number;
  last: number;
  easing: AnimationOptions["easing"];
  next: Segment | undefined;
}

const DEFAULT_DURATION_MS = 1000;
const EXAMPLE = "animate({ from: 0, to: 100, duration: 1000 })";

/** The value of a timeline at a time. */
export function animateAt(timeline: AnimationList, timeMs: number): number {
  const options = (Array.isArray(timeline) ? timeline : [timeline]) as Partial<AnimationOptions>[];
  let segment = schedule(options);
  if (!segment) {
    const from = options[0]?.from;
    checkNumber(from, "animate's from", EXAMPLE);
    return from;
  }
  for (let next = segment.next; next && next.startMs <= timeMs; next = next.next) {
    if (next.startMs < segment.startMs + segment.durationMs) next.first = valueAt(segment, next.startMs);
    segment = next;
  }
  return valueAt(segment, timeMs);
}

/** Fills in what each segment inherits, links them in order of their starts, and returns the first. */
function schedule(timeline: Partial<AnimationOptions>[]): Segment | undefined {
  let earliest: Segment | undefined;
  let from, to, easing, endTime;
  let startTime: VisualTime | null = 0;
  let duration: VisualTime = DEFAULT_DURATION_MS;
  let delay: VisualTime = 0;
  let reverse = false;
  for (const options of timeline) {
    checkObject(options, "animate's argument", EXAMPLE);
    from = options.from ?? from;
    to = options.to ?? to;
    easing = options.easing ?? easing;
    delay = options.delay ?? delay;
    reverse = options.reverse ?? reverse;
    duration = options.duration ?? duration;
    endTime = options.duration === undefined ? (options.endTime ?? endTime) : undefined;
    if (options.startTime !== undefined) startTime = options.startTime;

    // Checked even while it waits for a note, so that a mistake shows in the first frame.
    checkNumber(from, "animate's from", EXAMPLE);
    checkNumber(to, "animate's to", EXAMPLE);
    if (easing !== undefined) checkFunction(easing, "animate's easing", "easing: easeOutCubic");
    const startMs = toMs(startTime ?? 0, "animate's startTime");
    const delayMs = toMs(delay, "animate's delay");
    const durationMs =
      endTime === undefined
        ? toMs(duration, "animate's duration")
        : toMs(endTime, "animate's endTime") - startMs;
    if (startTime === null) continue;

    const [first, last] = reverse ? [to, from] : [from, to];
    earliest = insert(earliest, {
      startMs: startMs + delayMs,
      durationMs,
      first,
      last,
      easing,
      next: undefined,
    });
  }
  return earliest;
}

function insert(earliest: Segment | undefined, segment: Segment): Segment {
  if (!earliest || segment.startMs < earliest.startMs) {
    segment.next = earliest;
    return segment;
  }
  let before = earliest;
  while (before.next && before.next.startMs <= segment.startMs) before = before.next;
  segment.next = before.next;
  before.next = segment;
  return earliest;
}

function valueAt({ startMs, durationMs, first, last, easing }: Segment, timeMs: number): number {
  const elapsedMs = timeMs - startMs;
  const progress = elapsedMs < 0 ? 0 : elapsedMs >= durationMs ? 1 : elapsedMs / durationMs;
  const eased = easing ? easing(progress) : progress;
  checkNumber(eased, "What animate's easing returns", "easing: (t) => t * t");
  return first + (last - first) * eased;
}
