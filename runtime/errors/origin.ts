const origins = new WeakMap<object, Error>();

/** Puts an error that has no line of the sketch in its stack down to the line that made `origin`. */
export function withOrigin(error: unknown, origin: Error): unknown {
  if (error instanceof Object) origins.set(error, origin);
  return error;
}

export function originOf(error: object): Error | undefined {
  return origins.get(error);
}
