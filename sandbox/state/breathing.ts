/**
 * Is called for each object of a long piece of work, and now and then lets the music be scheduled. The run in charge
 * may change its state then, so work that must see one moment of live state goes without.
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
