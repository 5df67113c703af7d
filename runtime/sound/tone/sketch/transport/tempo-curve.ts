import { intercept } from "../../intercept";
import type { Transport } from "./internals";

interface Point {
  /** Counted from the moment of the set-up that scheduled it. */
  seconds: number;
  bpm: number;
  isRamp: boolean;
}

export interface BegunCurve {
  points: Point[];
  beganSeconds: number;
}

interface TempoParam {
  _events: { forEach(visit: (event: { type: string; time: number; value: number }) => void): void };
  _toType(value: number): number;
}

/** The audio clock moves on while a set-up runs, so the same calls give times that differ by up to this much. */
export const JITTER_SECONDS = 0.03;

/** The changes of tempo that a set-up has scheduled, such as a ramp. They count from where its music begins. */
export class TempoCurve {
  begun: BegunCurve | undefined;
  #scheduledSeconds = 0;

  constructor(private readonly transport: Transport) {
    for (const name of ["setValueAtTime", "linearRampToValueAtTime"]) {
      intercept(this.#param, name, (original, args) => {
        this.#scheduledSeconds = transport.now();
        return original(...args);
      });
    }
  }

  get #param(): TempoParam {
    return Reflect.get(this.transport.bpm, "_param") as TempoParam;
  }

  /** Moves the curve to `seconds`. If the last run had the same one, it goes on from where that had come to. */
  begin(seconds: number, last: BegunCurve | undefined): void {
    const { bpm } = this.transport;
    const scheduledSeconds = this.#scheduledSeconds;
    const points = this.#pointsAfter(scheduledSeconds);
    const beganSeconds = last && areSame(points, last.points) ? last.beganSeconds : seconds;
    this.begun = { points, beganSeconds };
    if (points.length < 2) return;

    const passedSeconds = seconds - beganSeconds;
    const now = bpm.getValueAtTime(scheduledSeconds + passedSeconds);
    bpm.cancelScheduledValues(0).setValueAtTime(now, 0).setValueAtTime(now, seconds);
    for (const point of points.filter((each) => each.seconds > passedSeconds))
      bpm[point.isRamp ? "linearRampToValueAtTime" : "setValueAtTime"](
        point.bpm,
        beganSeconds + point.seconds,
      );
  }

  /** The first point is the tempo at the beginning. */
  #pointsAfter(fromSeconds: number): Point[] {
    const points: Point[] = [];
    this.#param._events.forEach(({ type, time, value }) => {
      const seconds = time < fromSeconds + JITTER_SECONDS ? 0 : time - fromSeconds;
      if (seconds === 0) points.length = 0;
      points.push({ seconds, bpm: this.#param._toType(value), isRamp: type !== "setValueAtTime" });
    });
    return points;
  }
}

function areSame(points: Point[], others: Point[]): boolean {
  const isNear = ({ seconds, bpm }: Point, index: number): boolean =>
    Math.abs(seconds - others[index]!.seconds) < JITTER_SECONDS && Math.abs(bpm - others[index]!.bpm) < 0.01;
  return points.length === others.length && points.every(isNear);
}
