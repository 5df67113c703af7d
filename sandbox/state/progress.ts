import { LOOK_AHEAD_SECONDS } from "../../runtime/clock/clock";

/**
 * Is called for each object of a long piece of work, and now and then lets the music be scheduled. Pattern
 * functions and Tone's callbacks run then, and may change the state of the run in charge.
 */
export type Breathe = () => void;

/** Some milliseconds of work. A small state never comes to it. */
const OBJECTS_PER_BREATH = 4096;

export function breathing(feed: () => void): Breathe {
  let objects = 0;
  return () => {
    if (++objects % OBJECTS_PER_BREATH === 0) feed();
  };
}

/** For work on live state, which should see one moment: it breathes only when notes would otherwise be lost. */
export function breathingLate(feed: () => void, nowMs: () => number): Breathe {
  const dueMs = nowMs() + (1000 * LOOK_AHEAD_SECONDS) / 3;
  return breathing(() => nowMs() > dueMs && feed());
}
