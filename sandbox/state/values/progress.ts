import { LOOK_AHEAD_SECONDS } from "../../../runtime/clock/clock";

/**
 * Long work on state calls this for each object, so that the music can be scheduled now and then. Pattern
 * functions and Tone's callbacks run at those moments, and may change the state of the run in charge.
 */
export type OnProgress = () => void;

/** Some milliseconds of work. A small state has fewer objects than this, so it is never interrupted. */
const OBJECTS_PER_FEED = 4096;

export function feedMusicPeriodically(feed: () => void): OnProgress {
  let objects = 0;
  return () => {
    if (++objects % OBJECTS_PER_FEED === 0) feed();
  };
}

/** Work on live state should see one moment of it, so this feeds only when notes would otherwise be lost. */
export function feedMusicIfLate(feed: () => void, nowMs: () => number): OnProgress {
  const dueMs = nowMs() + (1000 * LOOK_AHEAD_SECONDS) / 3;
  return feedMusicPeriodically(() => {
    if (nowMs() > dueMs) feed();
  });
}
