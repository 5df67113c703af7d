import { TempoMap } from "../clock/tempo-map";
import { currentRun } from "../run/current-run";
import type { Run } from "../run/run";
import { type MusicalTime, musicalTimeAt } from "./musical-time";
import { checkedTempo, type Metre } from "./tempo";

/**
 * Counts bars and beats at a tempo of its own.
 *
 * @example
 * ```ts
 * import { stopwatch, type Stopwatch } from "attacca";
 *
 * const watch: Stopwatch = stopwatch(90);
 * console.log(watch.musicalTime());
 * ```
 */
export interface Stopwatch {
  /**
   * Starts again from the first beat.
   *
   * @example
   * ```ts
   * import { createVisualisation, loop, stopwatch } from "attacca";
   *
   * loop("beat", "bd*4");
   * const watch = stopwatch(120, { beatsPerBar: 3 });
   *
   * createVisualisation
   *   .setup(({ onKeyDown, onRender }) => {
   *     onKeyDown(() => (watch.running ? watch.stop() : watch.start()));
   *     onRender(({ text, center }) => {
   *       const { measure, beat } = watch.musicalTime();
   *       const seconds = (watch.endTime - watch.startTime) / 1000;
   *       text({ text: `${measure}.${beat} after ${seconds} s`, ...center, align: "center" });
   *     });
   *   })
   *   .render();
   * ```
   */
  start(): void;
  /** Stops counting, and keeps its reading. */
  stop(): void;
  /** Whether it is counting. */
  readonly running: boolean;
  /** When it started, as `Date.now()` gave it. */
  readonly startTime: number;
  /** When it stopped, as `Date.now()` gave it. While it runs, this is now. */
  readonly endTime: number;
  /** Its reading, in measures, beats and seconds. */
  musicalTime(): MusicalTime;
}

interface Times {
  startMs: number;
  endMs?: number;
}

class MusicalStopwatch implements Stopwatch {
  readonly #times: Times;
  readonly #tempoMap: TempoMap;

  constructor(times: Times, tempoMap: TempoMap) {
    this.#times = times;
    this.#tempoMap = tempoMap;
  }

  get running(): boolean {
    return this.#times.endMs === undefined;
  }

  get startTime(): number {
    return this.#times.startMs;
  }

  get endTime(): number {
    return this.#times.endMs ?? Date.now();
  }

  start(): void {
    Object.assign(this.#times, { startMs: Date.now(), endMs: undefined });
  }

  stop(): void {
    this.#times.endMs ??= Date.now();
  }

  musicalTime(): MusicalTime {
    const seconds = Math.max(0, this.endTime - this.startTime) / 1000;
    return musicalTimeAt(this.#tempoMap, this.#tempoMap.barsAt(seconds), seconds);
  }
}

/** How many each run's set-up has made. */
const counts = new WeakMap<Run, number>();

/**
 * Starts a stopwatch that counts in bars and beats, apart from the loops: for a band that plays along, or a film's
 * cue. One that set-up makes goes on when you run an edit.
 *
 * @param bpm - Its beats per minute, from 1 to 2000.
 * @example
 * ```ts
 * import { createVisualisation, stopwatch } from "attacca";
 *
 * const watch = stopwatch(180, { beatsPerBar: 6, beatUnit: 8 });
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ text, center }) => {
 *       const { measure, beat } = watch.musicalTime();
 *       text({ text: `${measure}.${beat}`, ...center, fontSize: 80, align: "center" });
 *     });
 *   })
 *   .render();
 * ```
 */
export function stopwatch(bpm: number, metre: Metre = {}): Stopwatch {
  const tempoMap = new TempoMap();
  tempoMap.set(0, checkedTempo("stopwatch", bpm, metre));
  const run = currentRun();
  const begin = (): Times => ({ startMs: Date.now() });
  if (!run.settingUp) return new MusicalStopwatch(begin(), tempoMap);
  counts.set(run, (counts.get(run) ?? 0) + 1);
  return new MusicalStopwatch(run.keep(`\0stopwatch ${counts.get(run)}`, begin), tempoMap);
}
