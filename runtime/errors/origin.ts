const origins = new WeakMap<object, Error>();

/**
 * Records the sketch line to blame if the error's own stack has none. `origin` is an `Error` that was made at that
 * line.
 */
export function withOrigin(error: unknown, origin: Error): unknown {
  if (error instanceof Object) origins.set(error, origin);
  return error;
}

export function originOf(error: object): Error | undefined {
  return origins.get(error);
}
