export type Method = (...args: unknown[]) => unknown;

/** Wraps a method of one object: its callers reach `around`, which is given the original. */
export function intercept(
  object: object,
  name: string,
  around: (original: Method, args: unknown[]) => unknown,
): void {
  const original = (Reflect.get(object, name) as Method).bind(object);
  const value = (...args: unknown[]): unknown => around(original, args);
  Object.defineProperty(object, name, { value, writable: true, configurable: true });
}
