import { expect, test } from "vitest";
import { capOf, ISO_KEY, keyRows, learn, ROW_WIDTH, usLayout } from "./layout";

const after = (...presses) =>
  presses.map(([code, key, held]) => ({ code, key, ...held })).reduce(learn, usLayout());

test("every row is as wide as the others, and every key that types has a place", () => {
  const rows = keyRows();
  for (const row of rows) {
    expect(row.reduce((sum, { code, width }) => sum + (code === ISO_KEY ? 0 : width), 0)).toBe(ROW_WIDTH);
  }
  expect(rows.flat().map(({ code }) => code)).toEqual(expect.arrayContaining(Object.keys(usLayout())));
});

test("presses teach it a French keyboard", () => {
  expect(
    after(
      ["KeyQ", "a"],
      ["Digit2", "é"],
      ["Digit2", "2", { shiftKey: true }],
      ["KeyW", "Z", { shiftKey: true }],
    ),
  ).toMatchObject({
    KeyQ: { character: "a", shift: "A" },
    KeyA: { character: "q", shift: "Q" },
    KeyW: { character: "z" },
    KeyZ: { character: "w" },
    Digit2: { character: "é", shift: "2" },
  });
});

test("shortcuts, dead keys, Caps Lock and unknown keys teach it nothing false", () => {
  const layout = after(
    ["KeyA", "å", { altKey: true }],
    ["Quote", "Dead"],
    ["KeyS", "S"],
    ["constructor", "x"],
  );
  expect(Object.values(layout).map(({ character }) => character)).toEqual(
    Object.values(usLayout()).map(({ character }) => character),
  );
  expect(["a", "ß", ";"].map(capOf)).toEqual(["A", "ß", ";"]);
});
