/**
 * A binary search for the first index at which `isPast` is true, or `length` if there is none. `isPast` must also be
 * true for all later indices.
 */
export function firstIndex(length: number, isPast: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = Math.floor((low + high) / 2);
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
