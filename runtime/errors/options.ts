import { didYouMean } from "./nearest";
import { received } from "./received";

/** Throws if the options are not an object, or have an unknown name. `what` names the function that takes them. */
export function checkOptions(what: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(
      `The options of ${what} must be an object such as { ${known[0]}: … }, not ${received(options)}.`,
    );
  }
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined || known.includes(option)) continue;
    throw new Error(
      `${what} has no option ${received(option)}.${didYouMean(option, known)} It takes: ${known.join(", ")}.`,
    );
  }
}
