/** The nearest value within a range. NaN has no nearest, so it gets the fallback. */
export function clamp(value: number, least: number, most: number, fallback: number = least): number {
  return Number.isNaN(value) ? fallback : Math.min(most, Math.max(least, value));
}
