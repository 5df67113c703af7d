import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";

const css = readFileSync("app/ui/theme.css", "utf8");

/** A theme's colours by name, each as red, green, blue and alpha from 0 to 1. */
function coloursOf(theme) {
  const block = css.split(`[data-theme="${theme}"]`)[1].split("}")[0];
  return Object.fromEntries(
    [...block.matchAll(/--([\w-]+): #(\w+);/g)].map(([, name, hex]) => [
      name,
      hex
        .padEnd(8, "f")
        .match(/../g)
        .map((byte) => parseInt(byte, 16) / 255),
    ]),
  );
}

const over = (top, under) => [...[0, 1, 2].map((at) => top[at] * top[3] + under[at] * (1 - top[3])), 1];

function contrast(...colours) {
  const linear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
  const light = colours.map(
    ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05,
  );
  return Math.max(...light) / Math.min(...light);
}

const BLACK = [0, 0, 0, 1];
const WHITE = [1, 1, 1, 1];
const WORDS = ["text", "muted", "faint", "accent", "good", "warning", "error"];
const CODE = ["text", ...Object.keys(coloursOf("dark")).filter((name) => name.startsWith("code-"))];

test("the ratio is WCAG's", () => {
  expect(contrast(BLACK, WHITE)).toBeCloseTo(21);
  expect(contrast([0x76 / 255, 0x76 / 255, 0x76 / 255], WHITE)).toBeCloseTo(4.54, 2);
});

describe.each([
  ["dark", 4.5],
  ["light", 4.5],
  ["contrast", 7],
])("the %s theme reaches %d to 1", (theme, least) => {
  const colours = coloursOf(theme);
  const wash = over(colours["error-wash"], colours.surface);
  const pick = (...names) => Object.fromEntries(names.map((name) => [name, colours[name]]));
  const tooFaint = (names, grounds) =>
    names.flatMap((name) =>
      Object.entries(grounds).flatMap(([ground, colour]) => {
        const ratio = contrast(colours[name], colour);
        return ratio >= least ? [] : `${name} on ${ground}: ${ratio.toFixed(2)}`;
      }),
    );

  test("with every colour of its own", () => {
    expect(Object.keys(colours)).toEqual(Object.keys(coloursOf("dark")));
  });

  test("for words on every ground", () => {
    expect(tooFaint(WORDS, { ...pick("case", "surface", "raised", "hover", "well"), wash })).toEqual([]);
    expect(tooFaint(["on-accent"], pick("accent", "accent-bright", "error", "good"))).toEqual([]);
  });

  test("for code, also where it is selected, lit or at fault", () => {
    expect(tooFaint(CODE, { ...pick("surface", "raised", "hover", "selection"), wash })).toEqual([]);
  });

  test("for code and words over the darkest and the brightest picture", () => {
    const grounds = { black: over(colours.backing, BLACK), white: over(colours.backing, WHITE) };
    expect(tooFaint([...CODE, ...WORDS], grounds)).toEqual([]);
  });
});
