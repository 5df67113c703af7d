/** Narrower white keys are hard to hit, and have no room for a label. */
const LEAST_KEY_PIXELS = 20;
const MOST_OCTAVES = 8;

/** The docked piano's keys: as many octaves around middle C as fit, moved no further than `wanted` needs. */
export function dockRange(widthPixels: number, wanted: readonly number[]): number[] {
  const [lowest, highest] = [Math.floor(Math.min(...wanted) / 12), Math.ceil(Math.max(...wanted) / 12)];
  const fitting = Math.floor((widthPixels / LEAST_KEY_PIXELS - 1) / 7);
  const octaves = Math.max(2, highest - lowest, Math.min(MOST_OCTAVES, fitting));
  const first = 12 * Math.max(0, Math.min(lowest, Math.max(highest - octaves, 5 - Math.floor(octaves / 2))));
  return Array.from({ length: Math.min(12 * octaves + 1, 128 - first) }, (_, index) => first + index);
}
