import { received } from "./received";

/** Returns the value if it is a number in the range, and throws otherwise. `what` starts the error's sentence. */
export function checkRange(
  what: string,
  value: unknown,
  min: number,
  max: number,
  kind: "number" | "whole number" = "number",
): number {
  if (typeof value === "number" && value >= min && value <= max)
    if (kind === "number" || Number.isInteger(value)) return value;
  throw new RangeError(`${what} must be a ${kind} from ${min} to ${max}, not ${received(value)}.`);
}
