import { didYouMean } from "../errors/nearest";
import { checkOptions } from "../errors/options";
import { received } from "../errors/received";
import { pitchOf } from "../notes/pitch";
import { badArgument } from "../stage/arguments";
import { checkPaint } from "../stage/drawing/paint";

/** Throws if the value is not valid for the option. `what` names the function that takes it. */
export type Check = (value: unknown, option: string, what: string) => void;
export type Checks<Options> = { readonly [Option in keyof Options]-?: Check };

/** Checks all the options, and returns a copy of them. */
export function checked<Options extends object>(
  what: string,
  given: Options,
  checks: Checks<Options>,
): Options {
  checkOptions(what, given, Object.keys(checks));
  for (const [option, value] of Object.entries(given)) {
    if (value !== undefined) checks[option as keyof Options](value, option, what);
  }
  return { ...given };
}

export function rule(expected: string, example: string, holds: (value: unknown) => boolean): Check {
  return (value, option, what) => {
    if (!holds(value)) throw badArgument(`${what}'s ${option}`, expected, value, `${option}: ${example}`);
  };
}

const isNumber = (value: unknown): value is number => Number.isFinite(value);

export const anyNumber = (example: number): Check => rule("a number", `${example}`, isNumber);

export const zeroOrMore = (example: number): Check =>
  rule("0 or more", `${example}`, (value) => isNumber(value) && value >= 0);

export const aboveZero = (example: number): Check =>
  rule("a number above 0", `${example}`, (value) => isNumber(value) && value > 0);

export const between = (least: number, most: number, example: number): Check =>
  rule(
    `from ${least} to ${most}`,
    `${example}`,
    (value) => isNumber(value) && value >= least && value <= most,
  );

export const wholeBetween = (least: number, most: number, example: number): Check =>
  rule(
    `a whole number from ${least} to ${most}`,
    `${example}`,
    (value) => isNumber(value) && Number.isInteger(value) && value >= least && value <= most,
  );

export const onOrOff = rule("true or false", "false", (value) => typeof value === "boolean");

export const anyText = (example: string): Check =>
  rule("text", `"${example}"`, (value) => typeof value === "string");

export const callback = rule("a function", "() => { … }", (value) => typeof value === "function");

export const colour: Check = (value, option, what) => {
  anyText("tomato")(value, option, what);
  if (value !== "transparent") checkPaint(value as string, `${what}'s ${option}`);
};

/** The MIDI number of a key that is given by name or by number. */
export function keyNumberOf(value: unknown): number | undefined {
  const pitch = pitchOf(value);
  return pitch !== undefined && Number.isInteger(pitch) && pitch >= 0 && pitch <= 127 ? pitch : undefined;
}

export const A_NOTE = 'a note from 0 ("C-1") to 127 ("G9")';
export const midiNote = rule(A_NOTE, '"C3" or 48', (value) => keyNumberOf(value) !== undefined);

export function oneOf(names: readonly string[]): Check {
  return (value, option, what) => {
    if (names.includes(value as string)) return;
    throw new TypeError(
      `${what}'s ${option} must be one of ${names.map(received).join(", ")}, but it is ${received(value)}.` +
        (typeof value === "string" ? didYouMean(value, names) : ""),
    );
  };
}

export function oneOrMany(check: Check): Check {
  return (value, option, what) => {
    for (const each of Array.isArray(value) ? value : [value]) check(each, option, what);
  };
}

export const colours: Check = (value, ...names) => {
  rule("at least one colour", '["gold", "teal"]', () => listOf(value).length > 0)(value, ...names);
  oneOrMany(colour)(value, ...names);
};

export function nested<Options extends object>(checks: Checks<Options>): Check {
  return (value, option, what) => void checked(`${what}'s ${option}`, value as Options, checks);
}

export function listOf<Item>(given: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(given) ? given : [given as Item];
}
