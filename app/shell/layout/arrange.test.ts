import { expect, test } from "vitest";
import { arrange } from "./arrange";

test.each([
  ["a desktop", 1440, 900, true, []],
  ["a small laptop", 1024, 600, false, []],
  ["a small laptop with the guide", 1024, 600, true, ["isCodeOnTop", "panels beside"]],
  ["the largest text with the guide", 1280 / 1.75, 720 / 1.75, true, []],
  ["an upright tablet", 820, 1180, true, ["isCodeOnTop"]],
  ["a phone", 390, 800, true, ["isGuideOnTop", "isCodeOnTop"]],
])("%s", (_, width, height, hasGuide, changes) => {
  expect(arrange(width, height, hasGuide)).toEqual({
    isGuideOnTop: changes.includes("isGuideOnTop"),
    isCodeOnTop: changes.includes("isCodeOnTop"),
    isStageOnTop: !changes.includes("panels beside"),
  });
});
