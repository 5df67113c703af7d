/** What the compiler has to say about a place in a file. It never refuses a run by itself. */
export interface Advice {
  message: string;
  line: number;
  column: number;
  /** It stands in for an error that happens within these lines, and whose text fits this regular expression. */
  explains?: { fromLine: number; toLine: number; error: string };
  /** The mistake is certain, so it is a warning even if nothing fails. */
  isCertain?: boolean;
}

/** The advice for an error at a line: of all that fit, the nearest. */
export function adviceFor(advice: Advice[], error: string, line: number): Advice | undefined {
  const distance = (each: Advice): number => Math.abs(each.line - line);
  return advice
    .filter(
      ({ explains: it }) => it && it.fromLine <= line && line <= it.toLine && RegExp(it.error).test(error),
    )
    .sort((a, b) => distance(a) - distance(b))[0];
}
