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
  await expect(row("tools")).toContainText(/carried over/i);
  await expect(row("canvas")).toContainText(/live/i);
  await page.screenshot({ path: test.info().outputPath("state.png") });
  await row("count").getByRole("button", { name: /reset/i }).click();
  await expect.poll(() => playground.peek("seen")).toEqual([0, 1]);
  await page.getByRole("button", { name: "Reset all" }).click();
  await expect.poll(() => playground.peek("seen")).toEqual([0, 0]);
});

const runLine = (page) => page.getByRole("status", { name: "Run state" });

test("the line under the editor says what started afresh, and one key resets what is in the way", async ({
  page,
  playground,
}) => {
  const source = ({ gain = "attack", frame = "", factor = 10 } = {}) =>
    sketch({
      top: `let size = 1; const dots = []; let cached; const cfg = { hue: ${factor}, n: 0 };`,
      setup: `onNoteDown((note: any) => { size += note.${gain}; dots.push([1]); cfg.n++; });`,
      frame: `cached ??= 4 * ${factor}; ${frame}`,
      seen: "({ size, dots: dots.length, cached, ...cfg })",
    });
  const row = (name) => page.getByRole("row").filter({ hasText: name });
  await page.getByRole("tab", { name: "State" }).click();
  await playground.run(source({ gain: "atack" }));
  await playground.midi([0x90, 60, 127]);
  await expect(row("size")).toContainText("Not a number");
  await playground.run(source());
  await expect(runLine(page)).toContainText("took over. size started afresh: it had become NaN.");

  await playground.run(source({ factor: 20 }));
  await expect(runLine(page)).toContainText("cached goes on, so it may hide your edit.");
  await expect(row("cfg")).toContainText("From your edit: cfg.hue");
  await page.screenshot({ path: test.info().outputPath("hidden.png") });
  await page.getByRole("button", { name: /^Reset and run/ }).click();
  await expect.poll(() => playground.peek("seen")).toEqual({ size: 1, dots: 1, cached: 80, hue: 20, n: 1 });
  await expect(runLine(page)).toHaveText("Playing: the run took over");

  const outcome = await playground.attempt(
    source({ factor: 20, frame: "for (const dot of dots) dot[1].toFixed()" }),
  );
  expect(outcome).toEqual({ ok: false, problems: [expect.objectContaining({ line: 5 })] });
  await expect(runLine(page)).toContainText("only with the state carried in dots");
  await page.screenshot({ path: test.info().outputPath("refused.png") });
  await page.keyboard.press("ControlOrMeta+Alt+Enter");
  await expect(runLine(page)).toHaveText("Playing: the run took over");
  expect(await playground.peek("seen")).toMatchObject({ dots: 0, n: 1 });
});

test.describe("in the editor", () => {
  test.use({ editor: true });

  test("state is marked where it is declared, shows its value on hover, and is reset there or by a key", async ({
    page,
    playground,
  }) => {
    await playground.run(
      sketch({
        top: 'const speed = 2; let label = "";\nlet turns = 0;',
        state: "{ hits: 0 }",
        setup: 'onNoteDown(() => { turns += speed; state.hits++; label = "[x](command:y) <b>"; });',
        seen: "[turns, state.hits, label.length]",
      }),
    );
    await playground.midi([0x90, 60, 1]);
    const marks = page.locator(".state-mark");
    await expect(marks).toHaveText(["label", "turns", "hits"], { timeout: 60_000 });
    const hover = page.locator(".monaco-hover:visible");
    await marks.first().hover();
    await expect(hover).toContainText('label = "[x](command:y) <b>"', { timeout: 60_000 });
    await page.screenshot({ path: test.info().outputPath("hover.png") });
    await hover.getByText("Reset").click();
    await expect.poll(() => playground.peek("seen")).toEqual([2, 1, 0]);

    await page.keyboard.press("Escape");
    await marks.last().click();
    await page.keyboard.press("ControlOrMeta+Home");
    await page.keyboard.insertText("// Marks follow the text.\n");
    await page.keyboard.press("Shift+F9");
    await expect(page.getByText("There is no state under the cursor")).toBeVisible();
    await page.locator(".view-line", { hasText: "onNoteDown(()" }).getByText("turns").click();
    await page.keyboard.press("Shift+F9");
    await expect.poll(() => playground.peek("seen")).toEqual([0, 1, 0]);
    await marks.last().click();
    await page.keyboard.press("Shift+F9");
    await expect.poll(() => playground.peek("seen")).toEqual([0, 0, 0]);
  });
});
