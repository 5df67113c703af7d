/** Describes a value for an error message: briefly, and without running any of its code. */
export function received(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  if (value instanceof Promise) return "a promise (an await is missing before the call that gave it)";
  if (typeof value === "object" && value !== null) return "an object";
  return String(value);
}
