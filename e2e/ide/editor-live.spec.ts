import { expect } from "@playwright/test";

import { test } from "../fixtures/playground";
import { codeOf } from "../fixtures/site";

test.use({ editor: "untyped", midi: { inputs: ["Knobs"] } });

/** Collects what lights up, as "line:text", by the characters that lie under each light. */
function watchLights(page) {
  return page.evaluate(() => {
    window.lit = new Set();
    window.watcher ??= setInterval(() => {
      const lines = [...document.querySelectorAll(".view-line")].sort((a, b) => a.offsetTop - b.offsetTop);
      for (const light of document.querySelectorAll(".sounding-step")) {
        const box = light.getBoundingClientRect();
        const index = lines.findIndex((line) => Math.abs(line.getBoundingClientRect().top - box.top) < 4);
        const walker = document.createTreeWalker(lines[index], NodeFilter.SHOW_TEXT);
        let text = "";
        for (let node; (node = walker.nextNode());) {
          [...node.data].forEach((character, at) => {
            const range = new Range();
            range.setStart(node, at);
            range.setEnd(node, at + 1);
            const { left, width } = range.getBoundingClientRect();
            if (left + width / 2 > box.left && left + width / 2 < box.right) text += character;
          });
        }
        window.lit.add(`${index + 1}:${text}`);
      }
    }, 20);
  });
}

/** Watches for at least a bar, and until all that is expected has lit up. */
async function expectLights(page, playground, expected) {
  await watchLights(page);
  await playground.listen(1.1);
  await expect.poll(() => page.evaluate(() => [...window.lit].sort())).toEqual(expected.sort());
}

test("the sounding step lights up in strings and arrays, and follows edits", async ({ page, playground }) => {
  await page.locator(".view-line").first().waitFor();
  await playground.run(
    [
      `import * as A from "attacca"; A.tempo(240);`,
      `const unused = "bd ~ sn", kick = "lt";`,
      `A.loop("a", "bd ~ sn");`,
      `A.loop("b", ["hh", ["r", kick], { value: 60 }]);`,
      "A.loop('c', `c4 ${'~'} \\u0065b4`);",
      `A.playEvents(A.renderRhythmObject(["G4", "r"]));`,
    ].join("\r\n"),
  );
  const rest = ["4:hh", "4:kick", "4:60", "5:c4", "5:\\u0065b4", "6:G4"];
  await expectLights(page, playground, ["3:bd", "3:sn", ...rest]);

  await page.locator(".view-lines").click();
  await page.keyboard.press("Control+Home");
  await page.keyboard.insertText("// half typed (\n");
  for (const key of ["ArrowDown", "ArrowDown", "End", ...Array(5).fill("ArrowLeft")])
    await page.keyboard.press(key);
  await page.keyboard.insertText("cp ");
  for (let step = 0; step < 9; step++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Delete");
  await page.keyboard.press("Delete");
  await expect(page.locator(".view-line", { hasText: ", d ~ cp sn" })).toBeVisible();
  await expectLights(page, playground, [
    "4:sn",
    ...rest.map((each) => each.replace(/^\d/, (line) => +line + 1)),
  ]);

  await page.getByRole("button", { name: "Stop" }).click();
  await expect(page.locator(".sounding-step")).toHaveCount(0);
});

const GREY = `import { createVisualisation, loop, slider } from "attacca";
const grey = slider(0, 0, 250, 10); // slider(1, 0, 2)
let frames = 0;
createVisualisation.setup((s) => s.onRender(({ background }) => {
  globalThis.count = ++frames;
  background({ color: \`rgb(\${grey} 0 0)\` });
})).render();
loop("a", "rim*4");
`;

test("a slider rewrites its number and takes effect while dragged, without running other edits", async ({
  page,
  playground,
}) => {
  await page.locator(".view-line").first().waitFor();
  await playground.run(GREY);
  await page.locator(".view-lines").click();
  await page.keyboard.press("Control+Home");
  await page.keyboard.insertText("half typed\n");
  const slider = page.locator(".slider-widget input");
  await expect(slider).toHaveCount(1);
  const frames = await playground.peek("count");
  const box = await slider.boundingBox();
  await page.mouse.move(box.x + 6, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2, box.y + 30, { steps: 5 });
  await expect.poll(() => playground.pixel()).toMatch(/^1[23]0,0,0/);
  await page.mouse.move(box.x + box.width + 20, box.y, { steps: 5 });
  await expect.poll(() => playground.pixel()).toBe("250,0,0");
  await page.mouse.up();
  expect(await codeOf(page)).toBe(`half typed\n${GREY.replace("slider(0,", "slider(250,")}`);
  expect(await playground.peek("count")).toBeGreaterThan(frames);
  await expectLights(page, playground, ["9:rim"]);

  await page.locator(".view-lines").click();
  await page.keyboard.press("Control+z");
  expect(await codeOf(page)).toBe(`half typed\n${GREY}`);
  await expect(slider).toHaveValue("0");
});

test("MIDI-learn binds a knob to a slider, in the code", async ({ page, playground }) => {
  await playground.run(GREY);
  const turn = (...bytes) => page.evaluate((bytes) => window.fakeMidi.send("Knobs", bytes), bytes);
  await page.getByRole("button", { name: "Bind a MIDI knob" }).click();
  await turn(0xb1, 74, 127);
  await expect.poll(() => playground.pixel()).toBe("250,0,0");
  await turn(0xb1, 74, 51);
  await turn(0xb0, 74, 0);
  await turn(0xb1, 75, 0);
  await expect.poll(() => playground.pixel()).toBe("100,0,0");
  expect(await codeOf(page)).toContain("slider(100, 0, 250, 10) /* CC 74 channel 2 */;");
  await page.getByRole("button", { name: "Unbind CC 74" }).click();
  await turn(0xb1, 74, 0);
  expect(await codeOf(page)).toBe(GREY.replace("slider(0,", "slider(100,"));
});
