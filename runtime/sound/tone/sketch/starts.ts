import * as Tone from "tone";
import { Source } from "tone/build/esm/source/Source.js";
import { LOOK_AHEAD_SECONDS } from "../../../clock/clock";
import { OwnedContext } from "../context";
import { NUDGE_SECONDS } from "../held-notes";

export interface StateTimeline {
  getLastState(state: string, seconds: number): { time: number } | undefined;
  getNextState(state: string, seconds: number): { time: number } | undefined;
  getValueAtTime(seconds: number): string;
  setStateAtTime(state: string, seconds: number): void;
  cancel(seconds: number): void;
}

export const stateOf = (source: object): StateTimeline => Reflect.get(source, "_state") as StateTimeline;

/** Changes the classes, since effects, `Players` and LFOs make sources and clocks of their own. */
export function forgiveEarlyStarts(): void {
  nudgeSources();
  catchClocksUp();
}

/** A source refuses to start at or before its last start. A loop's next hit is scheduled a look-ahead early. */
function nudgeSources(): void {
  const { start } = Source.prototype;
  Source.prototype.start = function (this: Source<never>, time, ...rest) {
    const { context } = this;
    if (!(context instanceof OwnedContext) || Reflect.get(this, "_synced"))
      return start.call(this, time, ...rest);
    return context.atOneInstant(() => {
      const wanted = Math.max(this.toSeconds(time), context.currentTime);
      const last =
        stateOf(this).getLastState("started", wanted + LOOK_AHEAD_SECONDS + 0.05)?.time ?? -Infinity;
      // Half the nudge of a synth, whose oscillator must keep the time of its envelope.
      return start.call(this, Math.max(wanted, last + NUDGE_SECONDS / 2), ...rest);
    });
  };
}

/** A `Clock`, such as a `GrainPlayer`'s, has been run up to the look-ahead. One that starts now goes back for its ticks. */
function catchClocksUp(): void {
  const { start } = Tone.Clock.prototype;
  Tone.Clock.prototype.start = function (this: Tone.Clock, time, offset) {
    const seconds = Math.max(this.toSeconds(time), this.immediate());
    if (!(this.context instanceof OwnedContext) || this.getStateAtTime(seconds) === "started")
      return start.call(this, time, offset);
    if (seconds < (Reflect.get(this, "_lastUpdate") as number)) Reflect.set(this, "_lastUpdate", seconds);
    return start.call(this, seconds, offset);
  };
}
