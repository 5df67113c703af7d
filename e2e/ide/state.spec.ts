import { expect } from "@playwright/test";
import { test } from "../fixtures/playground";
import { sketch } from "../fixtures/state-sketch";

test("the State panel shows the pieces and their fates, and resets one or all", async ({
  page,
  playground,
}) => {
  const source = (speed) =>
    sketch({
      top: `let count = 0; let speed = ${speed}; const tools = { go() {} }; const canvas = new OffscreenCanvas(1, 1);`,
      state: "{ hits: [] }",
      setup: "onNoteDown(() => { count++; state.hits.push(60); }); atTime(0, () => console.log('cue'));",
      seen: "[count, state.hits.length]",
    });
  await playground.run(source(1));
  await playground.midi([0x90, 60, 1]);
  await playground.run(source(2));
  await expect(page.getByText("cue", { exact: true })).toHaveCount(1);
  await page.getByRole("tab", { name: "State" }).click();
  const row = (name) => page.getByRole("row").filter({ hasText: name });
  await expect(row("state.hits")).toContainText(/\[60\].*carried/is);
  await expect(row("speed")).toContainText(/edit|changed/i);
  await expect(row("tools")).toContainText(/function/i);
  await expect(row("canvas")).toContainText(/live/i);
  await page.screenshot({ path: test.info().outputPath("state.png") });
  await row("count").getByRole("button", { name: /reset/i }).click();
  await expect.poll(() => playground.peek("seen")).toEqual([0, 1]);
  await page.getByRole("button", { name: "Reset all" }).click();
  await expect.poll(() => playground.peek("seen")).toEqual([0, 0]);
});
