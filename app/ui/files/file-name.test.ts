import { expect, test } from "vitest";
import { safeFileName } from "./file-name";

test.each([
  ["Night drive.png", "Night drive.png"],
  ["夜の音 🎹.wav", "夜の音 🎹.wav"],
  ['../a/b\\c: "d"?.mid', "a b c d.mid"],
  ["two\nlines\u202Egnp.zip", "two lines gnp.zip"],
  ["CON.png", "CON_.png"],
  ["Concerto.png", "Concerto.png"],
  [" ... .webm", "sketch.webm"],
  ["🎹".repeat(300) + ".png", "🎹".repeat(50) + ".png"],
])("%j is saved as %j", (name, safe) => expect(safeFileName(name)).toBe(safe));
