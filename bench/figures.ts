export function quantile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];
}

export const median = (values: number[]): number => quantile(values, 0.5);

const rounded = (value: number): number => Number(value.toPrecision(3));

export const spread = (values: number[]): string =>
  `${rounded(median(values))} ms (p95 ${rounded(quantile(values, 0.95))})`;

/** The ratio of two medians, and whether it is within `most`. */
export function ratio(ours: number[], theirs: number[], most: number): string {
  const value = median(ours) / median(theirs);
  return aim(`${rounded(value)} x, at most ${most} x`, value <= most);
}

export const aim = (text: string, isMet: boolean): string => `${text}: ${isMet ? "met" : "MISSED"}`;

export function report(title: string, figures: Record<string, string | number>): void {
  const lines = Object.entries(figures).map(
    ([name, value]) => `  ${name.padEnd(34)} ${typeof value === "number" ? rounded(value) : value}`,
  );
  console.log(["", title, ...lines].join("\n"));
}
