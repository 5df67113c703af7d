import type * as Tone from "tone";
import { intercept } from "../../intercept";

/** What is used of a pattern's private parts. */
interface PatternParts {
  _pattern: Iterator<number>;
  _event: {
    _state: { get(ticks: number): { state: string; time: number } | null };
    _getLoopDuration(): number;
    callback(seconds: number): void;
  };
}

/**
 * A pattern counts its own steps, so a new run's would begin its phrase again. This moves it on to the step that it
 * would have reached had it played since its start.
 */
export function keepPlaceInPhrase(
  pattern: Tone.Pattern<unknown>,
  ticksAt: (seconds: number) => number,
): void {
  const parts = pattern as unknown as PatternParts;
  const { _event: event } = parts;
  let hasPlayed = false;
  intercept(event, "callback", (original, args) => {
    if (!hasPlayed) {
      const ticks = ticksAt(args[0] as number);
      const started = event._state.get(ticks);
      const steps =
        started?.state === "started" ? Math.round((ticks - started.time) / event._getLoopDuration()) : 0;
      for (let step = 0; step < steps; step++) parts._pattern.next();
    }
    hasPlayed = true;
    return original(...args);
  });
}
