const RANGE_DECIBELS = 48;

/** How much of a level meter an amplitude fills. */
export function meterPercent(level: number): number {
  if (!(level > 0)) return 0;
  return Math.round(100 * Math.min(1, Math.max(0, 1 + (20 * Math.log10(level)) / RANGE_DECIBELS)));
}
