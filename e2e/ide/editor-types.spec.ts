import { expect } from "@playwright/test";
import { test } from "../fixtures/playground";

test.use({ editor: true });

test("the editor completes, documents and type-checks the sketch API and Tone", async ({
  page,
  playground,
}) => {
  await playground.run(
    `import { tempo } from "attacca"; import * as Tone from "tone";\nconst bpm: string = 90;\ntempo(90);\n`,
  );
  await expect(page.locator(".squiggly-error")).toHaveCount(1, { timeout: 60_000 });
  await page.locator(".view-line", { hasText: "tempo(90)" }).getByText("tempo").hover();
  await expect(page.locator(".monaco-hover").first()).toContainText("beats per minute");
  // The hover covers the code for as long as the pointer stays.
  await page.mouse.move(1, 1);
  await page.locator(".monaco-editor .view-lines").click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("Tone.Membr", { delay: 50 });
  await expect(page.locator(".suggest-widget")).toContainText("MembraneSynth");
});

test("types cross files and libraries, with signature help and examples on hover", async ({
  page,
  playground,
}) => {
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  await playground.run({
    "main.ts": `import { tempo } from "liminalis";
import { Note } from "tonal";
import { linear } from "easing-utils";
import { root } from "./key";
const wrong: string = linear(await root) + Note.chroma("C");
tempo(90);
`,
    "key.ts": "export const root = Promise.resolve(1);",
  });
  await expect(page.locator(".squiggly-error")).toHaveCount(1, { timeout: 60_000 });
  await page.locator(".view-line", { hasText: "tempo(90)" }).getByText("tempo").hover();
  await expect(
    page.locator(".monaco-hover .monaco-tokenized-source", { hasText: '"attacca"' }),
  ).toBeVisible();
  await page.locator(".monaco-editor .view-lines").click({ position: { x: 5, y: 5 }, force: true });
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("tempo(");
  await expect(page.locator(".parameter-hints-widget")).toContainText("bpm: number");
  expect(errors).toEqual([]);
});

test("the editor fetches a library's types once it is imported, and completes from them when they come", async ({
  page,
  playground,
}) => {
  const held = {};
  await page.route(/\/(three|d3)-[\w-]+\.js/, (route) => {
    held[/\/(three|d3)-/.exec(route.request().url())[1]] = route;
  });
  const code = page.locator(".monaco-editor .view-lines");
  const suggestions = page.locator(".suggest-widget");
  await code.waitFor();
  for (const [library, source, typed, offered] of [
    [
      "three",
      `import { threeLayer } from "attacca"; import * as THREE from "three"; new THREE.Group();\n`,
      "threeLayer().camera.updateProj",
      "updateProjectionMatrix",
    ],
    ["d3", `import * as d3 from "d3";\n`, "d3.select(document.body).transi", "transition"],
  ]) {
    expect(Object.keys(held)).not.toContain(library);
    await playground.run(source);
    await expect.poll(() => Object.keys(held)).toContain(library);
    await code.click();
    await page.keyboard.press("Control+End");
    await page.keyboard.insertText(typed);
    await page.keyboard.press("Control+Space");
    await expect(suggestions).toContainText("No suggestions", { timeout: 60_000 });
    await held[library].continue();
    await expect(suggestions).toContainText(offered, { timeout: 60_000 });
    await page.keyboard.press("Escape");
  }
});
