import { ESLint } from "eslint";
import { expect, test } from "vitest";

const eslint = new ESLint();

/** What the project's own configuration says of that code's imports. */
async function faultsIn(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  return messages.filter(({ ruleId, fatal }) => fatal || /one-way|restricted-imports/.test(ruleId));
}

test.each([
  ["app/features/editor/a.ts", 'import "../library/search";'],
  ["app/features/editor/a.ts", 'import type { A } from "../../shell/ide-parts";'],
  ["app/features/editor/a.ts", 'export type A = typeof import("../share/a");'],
  ["app/features/editor/a.ts", 'await import("../share/a");'],
  ["app/features/editor/A.svelte", '<script lang="ts">import B from "../share/B.svelte";</script><B />'],
  ["app/features/editor/a.ts", 'import { Sandbox } from "../../playback/frame/sandbox";'],
  ["app/features/editor/a.ts", 'import { Compiler } from "../../playback/compiler/compiler";'],
  ["app/shell/a.ts", 'import url from "../../sandbox/main.ts?worker&url";'],
  ["app/playback/a.ts", 'import { Engine } from "../../sandbox/engine/engine";'],
  ["app/document/a.ts", 'export * from "../playback/runner.svelte";'],
  ["app/ui/a.ts", 'export { a } from "../document/emitter";'],
  ["app/document/sketch/a.ts", 'import "../link/link";'],
  ["sandbox/guard/a.ts", 'import "../swap/swapper";'],
  ["sandbox/guard/a.ts", 'import "../main";'],
  ["sandbox/unlisted/a.ts", 'import "../guard/guard";'],
  ["sandbox/swap/a.ts", 'import "../unlisted/a";'],
  ["runtime/patterns/a.ts", 'import "../sound/volume";'],
  ["runtime/sound/a.ts", 'import "../../sandbox/guard/guard";'],
])("%s may not have %s", async (filePath, code) => {
  expect(await faultsIn(filePath, code)).toMatchObject([{ ruleId: expect.any(String) }]);
});

test.each([
  ["app/main.ts", 'import "./shell/Ide.svelte";'],
  ["app/shell/a.ts", 'import "../features/editor/editor-view.svelte";'],
  ["app/features/editor/sliders/a.ts", 'import "../file-tab"; import "../../../playback/runner.svelte";'],
  ["app/features/editor/a.ts", 'import type { A } from "../../playback/frame/sandbox";'],
  ["app/playback/a.ts", 'import url from "../../sandbox/main.ts?worker&url";'],
  ["runtime/sound/a.ts", 'import "../clock/clock";'],
  ["app/ui/a.test.ts", 'import "../shell/remote";'],
])("%s may have %s", async (filePath, code) => {
  expect(await faultsIn(filePath, code)).toEqual([]);
});
