import colourNames from "color-name";
import { didYouMean } from "../../errors/nearest";
import { received } from "../../errors/received";
import { badArgument } from "../arguments";
import type { Paint } from "./shape-options";

const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
/** The forms that sketches compute anew for every shape. Asking the browser about each would be slow. */
const COMPUTED_COLOUR = new RegExp(
  String.raw`^(?:#[\da-f]{6}|(?:rgba?\(N, ?N, ?N|hsla?\(N, ?N%, ?N%)(?:, ?N)?\)|(?:rgb|hsl|oklch)\(N N%? N%?(?: ?/ ?N%?)?\))$`.replaceAll(
    "N",
    NUMBER,
  ),
);
/** CSS takes these as colours, and a canvas does not. */
const NEEDS_AN_ELEMENT = /^\s*(?:inherit|initial|unset|revert)|var\(/i;
const MAX_REMEMBERED = 4096;
const knownColours = new Set<unknown>();

export function isInvisible(paint: Paint): boolean {
  return paint === "transparent" || paint === "none";
}

function colourAdvice(text: string): string {
  const [, hash, digits] = /^\s*(#?)(?:0x)?([\da-f]+)\s*$/i.exec(text) ?? [];
  if (digits && !hash && [3, 6, 8].includes(digits.length)) return ` Write it with a #: "#${digits}".`;
  if (text.startsWith("#")) return ' Write # and 3 or 6 digits from 0 to 9 and a to f, as in "#ff6347".';
  if (/NaN|undefined/.test(text))
    return ' One of its parts is no number. Write numbers, as in "hsl(9 100% 64%)".';
  if (/^[\d\s,.]+,[\d\s,.]+$/.test(text)) return ` Write "rgb(${text})".`;
  return (
    didYouMean(text, [...Object.keys(colourNames), "transparent"]) ||
    ' Write a name such as "tomato", or "#ff6347", or "hsl(9 100% 64%)".'
  );
}

/** Throws for a bad colour. A canvas would ignore it, and paint with the colour of the shape before. */
export function checkPaint(paint: Paint, name: string): void {
  if (knownColours.has(paint)) return;
  if (typeof paint !== "string") {
    if (paint instanceof CanvasGradient || paint instanceof CanvasPattern) return;
    const parts: unknown[] = Array.isArray(paint) ? (paint as unknown[]).slice(0, 3) : [];
    const isRgb = parts.length === 3 && parts.every(Number.isFinite);
    throw badArgument(
      name,
      "a colour",
      paint,
      isRgb ? `"rgb(${parts.join(" ")})"` : '"tomato" or "#ff6347", in quotes',
    );
  }
  if (!COMPUTED_COLOUR.test(paint) && (NEEDS_AN_ELEMENT.test(paint) || !CSS.supports("color", paint))) {
    throw new TypeError(`${name} must be a colour, but it is ${received(paint)}.${colourAdvice(paint)}`);
  }
  if (knownColours.size < MAX_REMEMBERED) knownColours.add(paint);
}
