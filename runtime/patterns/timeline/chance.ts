import type Fraction from "fraction.js";

/** Mixes a 32-bit number into a hash. Flipping one bit of either changes about half the bits of the result. */
export function mix(hash: number, value: number): number {
  let bits = (Math.imul(hash, 0x9e3779b1) + 0x7f4a7c15) ^ value;
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

export function mixText(hash: number, text: string): number {
  let bits = hash;
  for (let index = 0; index < text.length; index++)
    bits = Math.imul(bits ^ text.charCodeAt(index), 0x01000193);
  return mix(hash, bits);
}

/**
 * A number from 0 up to 1 that depends only on the seed, the time and the site. A site identifies one use of chance
 * in the code.
 */
export function chanceAt(seed: number, site: number, { s, n, d }: Fraction): number {
  return mixText(site, `${seed} ${s * n}/${d}`) / 2 ** 32;
}
