/** Gives something that belongs to the sketch code that is executing. Throws if none is. */
export interface Lookup<Value> {
  (): Value;
  /** Gives nothing outside a sketch. `findCurrentOwnerWith` sets it. */
  find: () => Value | undefined;
}

/** Each folder makes a lookup for what it needs of the current run, and so imports no folder above it. */
export function createLookup<Value>(): Lookup<Value> {
  const lookup: Lookup<Value> = () => {
    const value = lookup.find();
    if (!value) throw new Error("The sketch API works only inside a running sketch.");
    return value;
  };
  lookup.find = () => undefined;
  return lookup;
}
