const MEMBERS = Object.getOwnPropertyDescriptors(Math);

/** A sketch's own `Math`. While `isSeeded` holds, its `random` draws the sequence that the seed decides. */
export function seededMath(seed: number, isSeeded: () => boolean): Math {
  let count = seed | 0;
  // A Weyl sequence through MurmurHash3's finaliser.
  const random = (): number => {
    if (!isSeeded()) return Math.random();
    count = (count + 0x9e3779b9) | 0;
    let bits = count;
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  return Object.defineProperties({} as Math, {
    ...MEMBERS,
    random: { value: random, writable: true, configurable: true },
  });
}
