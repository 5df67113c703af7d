import Fraction from "fraction.js";

export const ZERO = new Fraction(0);
export const ONE = new Fraction(1);

/**
 * The simplest fraction that rounds to the given number, so that `1 / 3` is a third and `0.1` a tenth. It is found by
 * continued fractions. The search in fraction.js takes up to ten million steps, and can put two numbers out of order.
 */
export function exact(value: number): Fraction {
  if (Number.isInteger(value)) return new Fraction(value);

  let scaled = Math.abs(value);
  let divisor = 1n;
  while (!Number.isInteger(scaled)) [scaled, divisor] = [scaled * 65536, divisor << 16n];

  let dividend = BigInt(scaled);
  let n = 1n;
  let d = 0n;
  let lastN = 0n;
  let lastD = 1n;
  while (divisor !== 0n && Number(n) / Number(d) !== Math.abs(value)) {
    const term = dividend / divisor;
    [dividend, divisor] = [divisor, dividend % divisor];
    [n, d, lastN, lastD] = [term * n + lastN, term * d + lastD, n, d];
  }
  return new Fraction(value < 0 ? -n : n, d);
}

const FINEST_WEIGHT = 2 ** 40;

/**
 * Converts lengths to fractions. Unrelated floats are rounded to one grid, or their sum's denominator would grow
 * without limit.
 */
export function exactWeights(weights: readonly number[]): Fraction[] {
  if (weights.every((weight) => weight === 1)) return weights.map(() => ONE);
  let common = ONE;
  const fractions = weights.map(exact);
  for (const { d } of fractions) {
    if (d !== 1n) common = common.lcm(d);
    if (common.n > FINEST_WEIGHT) {
      return weights.map((weight) => new Fraction(Math.ceil(weight * FINEST_WEIGHT), FINEST_WEIGHT));
    }
  }
  return fractions;
}

/** The number of the bar that a time lies in. */
export function barOf({ s, n, d }: Fraction): bigint {
  return s < 0n ? -((n + d - 1n) / d) : n / d;
}

/** How far into its bar a time lies, from 0 up to 1. */
export function phaseOf(time: Fraction): number {
  return Number(time.s * time.n - barOf(time) * time.d) / Number(time.d);
}

export function earlier(a: Fraction, b: Fraction): Fraction {
  return a.lte(b) ? a : b;
}

export function later(a: Fraction, b: Fraction): Fraction {
  return a.gte(b) ? a : b;
}

/** A remainder that is never negative. */
export function wrap(value: number, length: number): number {
  return ((value % length) + length) % length;
}
