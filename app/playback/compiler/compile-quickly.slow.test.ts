import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { snippets } from "../../../scripts/snippets.js";
import { transform } from "../../../scripts/testing/esbuild";
import { compileFile } from "./compile-file";
import { compileQuickly } from "./compile-quickly";
import { programs } from "./quick/testing/programs";

const withoutMaps = (module) => module && { ...module, mappings: undefined };
const byEsbuild = async (source) => (await compileFile(source, transform)).module;

test("every example, lesson and snippet compiles to the very module that esbuild gives", async () => {
  for (const { name, source } of snippets())
    expect(withoutMaps(compileQuickly(source)), name).toEqual(withoutMaps(await byEsbuild(source)));
});

test.each([
  "\uFEFFlet a = 1;\r\nconst f = () => `x\r\ny` + a;\r\n",
  `enum Mood { Calm, Wild = 5, Next, Name = "n" } const f = (m: Mood) => m === Mood.Next + Mood.Name;`,
  `class A { y = 1; constructor(private x: number, public z = 2) {} } class B extends A { constructor(readonly w) { super(1); } }`,
  `const next = (() => { let n = 0; return () => n++; })(); const seen = new Map<string, number>();`,
  `requestAnimationFrame(function draw() {}); const other = (draw) => draw; if (other) { function late() {} }`,
  `import { a, type B, unused } from "x"; import type C from "y"; export { a as b }; export * from "./z"; (unused) => unused;`,
  `//! kept\nconst tune = [\n  "c4", // low\n  ...more, /* high */\n].map((n) => n /* lost */);`,
])("so does %j", async (source) => {
  expect(compileQuickly(source)).toBeDefined();
  expect(withoutMaps(compileQuickly(source))).toEqual(withoutMaps(await byEsbuild(source)));
});

test("code from elsewhere gets esbuild's text, and hardly any is left to esbuild", async () => {
  const folder = "node_modules/three/examples/jsm/postprocessing";
  const sources = readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`, "utf8"));
  const compiled = sources.map(compileQuickly);
  expect(compiled.filter(Boolean).length).toBeGreaterThan(0.9 * sources.length);
  for (const [index, module] of compiled.entries())
    if (module) expect(module.code).toBe((await byEsbuild(sources[index])).code);
});

test("a random program gets esbuild's text, or is left to esbuild", async () => {
  let compiled = 0;
  await fc.assert(
    fc.asyncProperty(programs, async (source) => {
      const module = compileQuickly(source);
      if (!module) return;
      compiled++;
      expect(module.code).toBe((await byEsbuild(source))?.code);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(compiled).toBeGreaterThan(300);
});

test.each(["const a = ;", "namespace N { export const a = 1; }", "eval('1')", "const r = /(/;"])(
  "%j is left to esbuild",
  (source) => expect(compileQuickly(source)).toBeUndefined(),
);
