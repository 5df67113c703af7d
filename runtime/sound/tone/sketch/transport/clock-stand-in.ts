import { partsOf, type Transport } from "./internals";
import type { Move, Playhead } from "./playhead";

export interface TransportDriver {
  readonly playhead: () => Playhead;
  move(change: Pick<Move, "state" | "ticks">, time: unknown): void;
  /** Where a repeat that is scheduled now looks for its next turn. */
  ticksForRepeats(): number;
}

/** Replaces the transport's own clock, so that it reads its state and position from a playhead. */
export function replaceClock(transport: Transport, driver: TransportDriver): void {
  const parts = partsOf(transport);
  const { _clock: clock } = parts;
  const { playhead } = driver;
  const secondsOf = (time: unknown): number => transport.toSeconds(time as number);
  const ticksNow = (): number => Math.ceil(playhead().ticksAt(transport.now()));
  transport.context.off("tick", clock._boundLoop);

  const standIn = {
    frequency: transport.bpm,
    get seconds() {
      return playhead().elapsedAt(transport.now());
    },
    start: (time: unknown, ticks?: number) => driver.move({ state: "started", ticks }, time),
    stop: (time: unknown) => driver.move({ state: "stopped" }, time),
    pause: (time: unknown) => driver.move({ state: "paused" }, time),
    setTicksAtTime: (ticks: number, time: unknown) => driver.move({ ticks }, time),
    getStateAtTime: (time: unknown) => playhead().stateAt(secondsOf(time)),
    getSecondsAtTime: (time: unknown) => playhead().elapsedAt(secondsOf(time)),
    getTicksAtTime: (time: unknown) =>
      time === undefined ? driver.ticksForRepeats() : playhead().ticksAt(secondsOf(time)),
    dispose: () => clock.dispose(),
  };
  Reflect.set(parts, "_clock", standIn);
  Object.defineProperties(transport, {
    // `position` and `seconds` are set through this.
    ticks: { get: ticksNow, set: (ticks: number) => driver.move({ ticks: Math.floor(ticks) }, undefined) },
    nextSubdivision: {
      value: (grid: string) => playhead().nextMultiple(transport.toTicks(grid), transport.now()),
    },
  });
}
