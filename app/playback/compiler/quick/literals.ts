const ESCAPES: Record<string, string> = {
  "\0": "\\0",
  "\x07": "\\x07",
  "\b": "\\b",
  "\f": "\\f",
  "\v": "\\v",
  "\n": "\\n",
  "\r": "\\r",
  "\x1b": "\\x1B",
  "\\": "\\\\",
};
// eslint-disable-next-line no-control-regex
const SPECIAL = /[\0\x07\b\f\v\n\r\x1b\\'"`\u2028\u2029\ufeff\p{Surrogate}]|\$(?=\{)|(?<=<)\/(?=script)/giu;

/** The inside of a string or a template, as esbuild writes it between these quotes. */
export function escaped(text: string, quote: string): string {
  return text.replace(SPECIAL, (sign: string, at: number) => {
    if (sign === "\0" && /\d/.test(text[at + 1] ?? "")) return "\\x00";
    if (sign === "\n" && quote === "`") return sign;
    if (sign === quote || sign === "/" || (sign === "$" && quote === "`")) return `\\${sign}`;
    return ESCAPES[sign] ?? (sign < "\x80" ? sign : `\\u${sign.charCodeAt(0).toString(16).toUpperCase()}`);
  });
}

/** A string in the quotes that need the fewest escapes. */
export function quoted(text: string, mayBeTemplate = false): string {
  const count = (signs: RegExp): number => text.match(signs)?.length ?? 0;
  const [doubles, singles, ticks] = [count(/"/g), count(/'/g), count(/`|\$\{/g)];
  const isTemplate = mayBeTemplate && ticks < Math.min(doubles, singles);
  const quote = isTemplate ? "`" : singles < doubles ? "'" : '"';
  return quote + escaped(text, quote) + quote;
}

/** A number that is not negative, as esbuild writes it: `1e3`, `15e-4`, `0.25`. */
export function numeral(value: number): string {
  if (!Number.isFinite(value) || value === 0) return String(value);
  const [mantissa = "", power = ""] = value.toExponential().split("e");
  const digits = mantissa.replace(".", "");
  const shift = Number(power) - digits.length + 1;
  const shifted = `${digits}e${shift}`;
  if (value >= 1e-4 && value < 1e6) return shifted.length < String(value).length ? shifted : String(value);
  const scientific = `${mantissa}e${Number(power)}`;
  if (digits.length === 1) return scientific;
  const withoutPoint = shift >= 0 && shift <= 2 ? digits + "0".repeat(shift) : shifted;
  return withoutPoint.length <= scientific.length ? withoutPoint : scientific;
}
