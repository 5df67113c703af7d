/** The nearest value within a range. NaN gives `fallback`. */
export function clamp(value: number, least: number, most: number, fallback: number = least): number {
  return Number.isNaN(value) ? fallback : Math.min(most, Math.max(least, value));
}
