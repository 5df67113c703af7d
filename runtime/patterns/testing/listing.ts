import Fraction from "fraction.js";
import { pattern } from "../api";
import { hitsOf } from "../playing";

export const hits = (source, from = 0, to = 1, seed = 0) =>
  hitsOf(pattern(source), new Fraction(from), new Fraction(to), seed);

/** `value@time+duration` for each event, in exact fractions. */
export const timed = (source, from?, to?) =>
  hits(source, from, to)
    .map(({ value, time, duration }) => `${value}@${time.toFraction()}+${duration.toFraction()}`)
    .join(" ");

export const values = (source, from?, to?, seed?) =>
  hits(source, from, to, seed)
    .map(({ value }) => value)
    .join(" ");

export function errorOf(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error("It did not throw.");
}
