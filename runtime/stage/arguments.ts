import { didYouMean } from "../errors/nearest";
import { received } from "../errors/received";

/** The error for a bad argument. `example` is code that would work. */
export function badArgument(name: string, expected: string, value: unknown, example: string): TypeError {
  return new TypeError(
    `${name} must be ${expected}, but it is ${received(value)}${causeOf(value, expected)}. Write ${example}.`,
  );
}

function causeOf(value: unknown, expected: string): string {
  if (Number.isNaN(value)) return " (the result of 0 / 0, or of a sum with something undefined)";
  if (value === Infinity || value === -Infinity) return " (the result of dividing by 0)";
  const isQuotedNumber =
    typeof value === "string" && expected.includes("number") && /^-?[\d.]+(px|%)?$/.test(value);
  return isQuotedNumber ? " (a number has no quotes and no unit)" : "";
}

export function checkNumber(value: unknown, name: string, example: string): asserts value is number {
  if (!Number.isFinite(value)) throw badArgument(name, "a number", value, example);
}

export function checkObject(value: unknown, name: string, example: string): asserts value is object {
  if (typeof value !== "object" || value === null) throw badArgument(name, "an object", value, example);
}

export function checkFunction(value: unknown, name: string, example: string): void {
  if (typeof value !== "function") throw badArgument(name, "a function", value, example);
}

export function checkChoice(value: unknown, name: string, choices: readonly string[]): void {
  if (choices.includes(value as string)) return;
  const guess = typeof value === "string" ? didYouMean(value, choices) : "";
  throw new TypeError(`${name} cannot be ${received(value)}.${guess} It is one of: ${choices.join(", ")}.`);
}
