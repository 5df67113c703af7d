/** The compiler's explanation of a likely mistake at a place in a file. Advice alone never refuses a run. */
export interface Advice {
  message: string;
  line: number;
  column: number;
  /**
   * The advice replaces an error that happens within these lines, and whose message matches this regular expression.
   */
  explains?: { fromLine: number; toLine: number; error: string };
  /** The mistake is certain, so it is a warning even if nothing fails. */
  isCertain?: boolean;
}

/** Finds the advice that explains an error at a line. If several fit, the nearest wins. */
export function adviceFor(advice: Advice[], error: string, line: number): Advice | undefined {
  const distance = (each: Advice): number => Math.abs(each.line - line);
  return advice
    .filter(
      ({ explains }) =>
        explains &&
        explains.fromLine <= line &&
        line <= explains.toLine &&
        RegExp(explains.error).test(error),
    )
    .sort((a, b) => distance(a) - distance(b))[0];
}
