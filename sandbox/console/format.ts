import { describe } from "./describe";

/** The values of a call such as `console.log` as one text. A first string may hold `%s`, `%d` and their kin. */
export function format(values: unknown[], room: number): string {
  const show = (value: unknown): string => (typeof value === "string" ? value : describe(value, room));
  const [first, ...rest] = values;
  if (typeof first !== "string" || rest.length === 0) return values.map(show).join(" ");
  const text = first.replace(/%([sdifoOc%])/g, (specifier, letter: string) => {
    if (letter === "%") return "%";
    if (rest.length === 0) return specifier;
    const value = rest.shift();
    // This console has no styles.
    if (letter === "c") return "";
    if (letter === "s") return show(value);
    if (letter === "o" || letter === "O") return describe(value, room);
    return String(letter === "f" ? parseFloat(show(value)) : parseInt(show(value), 10));
  });
  return [text, ...rest.map(show)].join(" ");
}
