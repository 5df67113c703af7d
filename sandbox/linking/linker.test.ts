import { expect, test } from "vitest";
import { evaluate } from "../testing/evaluate";

const head = 'import { out } from "test";\n';
const AsyncFunction = (async () => {}).constructor;

test.each([
  "a: b: for (let i = 0; i < 3; i++) for (;;) { out.push(i); if (i) break a; continue b; }",
  "let i = 0; if (i) while (i) i--; else do out.push(i++); while (i < 2)\nout.push('end')",
  "for (const k in { a: 1 }) if (k) for (var j = 0; j < 2; j++); else out.push('no'); out.push(j)",
  "function* g() { try { while (true) yield 1; } finally { out.push('closed'); } } for (const x of g()) break;",
  "async function* g() { for (const n of [1, 2]) try { yield await n; } catch {} } for await (const x of g()) out.push(x);",
  "const f = async (x) => await x + await (await x, 2), o = () => ({ a: 1 }), c = (a) => (b) => (a, b); out.push(await f(1), o(), c(1)(2), f.name);",
  "const fs = []; for (let i = 0; i < 2; i++) fs.push((n = () => i) => n()); out.push(fs.map((f) => f()));",
  "function f() { try { throw 1, 2; } catch (e) { return e; } finally { out.push(arguments.length, this); } } out.push(f(0));",
  "try { await Promise.reject(3); } catch (e) { out.push(e); } finally { out.push(await 4); }",
  "class A { #x = 1; static #n = 2; #m() { return this.#x++; } get v() { return [this.#m(), this?.#x, A.#n, #x in this, #x in {}]; } } class B extends A { #x = 9; constructor() { super(); out.push(this.#x); } } out.push(new B().v, JSON.stringify(new A()));",
  "const make = (v) => class { #v = v; static { try { out.push(v); } catch {} } f = () => this.#v; }; out.push(new (make(1))().f());",
  "out.push(new (class extends class { #x = 1; a() { return this.#x; } } { #x = 2; })().a(), (($activation) => $activation)(3));",
  "const Math = { pi: 3 }; switch (Math.pi) { case 3: for (;;) break; out.push(1); default: out.push(2); }",
  "const order = out; Promise.resolve().then(() => order.push(1)).then(() => order.push(3)); await 0; order.push(2); await 0; await 0;",
  "const tag = (s) => s.raw[0], __proto__ = 1; out.push(tag`\\n`, (await Promise.resolve(Array))(2).length, __proto__);",
])("instrumenting keeps the meaning of: %s", async (source) => {
  const expected = [];
  await new AsyncFunction("out", `"use strict"; ${source}`)(expected);
  expect(await evaluate(head + source)).toEqual({ out: expected });
});

test("every form of import and export works, with live bindings and circles", async () => {
  const result = await evaluate({
    "main.ts": `${head}import one, { count, bump as up, all, even } from "./a"; import * as b from "./b.ts"; import Anon from "./c.js";
      enum Size { Small, Large } up(); out.push(one(), count, all.odd(3), even(4), b.default, new Anon().x, Size.Large, (await import("./b")) === b);`,
    "a.ts": `export default function () { return 1; }\nexport let count = 0; export const bump = () => count++;
      export * as all from "./b"; export * from "./c"; import { odd } from "./b"; export function even(n) { return n === 0 || odd(n - 1); }`,
    "b.ts": `import { even } from "./a"; function odd(n) { return n > 0 && even(n - 1); } export { odd }; export default await 7;`,
    "c.ts": "export default class { x = 8 }",
  });
  expect(result).toEqual({ out: [1, 1, true, true, 7, 8, 1, true] });
});

test.each([
  ['\uFEFFconst é = "𝄞" +;', { line: 1, column: 17 }],
  ["type A = 1;\r\n\r\n  (null as any).x;", { line: 3, message: expect.stringContaining("TypeError") }],
  ['\n\nawait 0; throw "text";', { line: 3, column: 10, message: 'Uncaught "text"' }],
  ["\nconst r = /(/;", { line: 2 }],
  ['\nimport p5 from "p5"; p5();', { line: 2, message: expect.stringContaining("can import test") }],
  ['import { uot } from "test"; uot();', { line: 1, message: expect.stringContaining('Did you mean "out"') }],
  ['import "./mian";', { message: expect.stringContaining('Did you mean "./main"') }],
])("a mistake has its place: %j", async (source, problem) => {
  expect((await evaluate(source)).problem).toMatchObject(problem);
});

test.each([
  ["for (let i = 0; i < 3; i++)\n  while (true) {}", 2],
  ["const inner = () => { for (const x of [1, 2]) x; };\nfor (;;) inner();", 2],
  ["\nfor (;;) try { await 0; } catch { continue; }", 2],
  ["(() => { try {\nfor (;;); } finally { return; } })(); for (;;);", 2],
  ["\nconst fib = (n) => (n < 2 ? n : fib(n - 1) + fib(n - 2));\nfib(99);", 2],
])("the guard names the line at fault in %j", async (source, line) => {
  expect((await evaluate(source, 0.5)).problem).toMatchObject({
    line,
    message: expect.stringContaining("more than 5 s"),
  });
});

test("a hashbang is a comment", async () => {
  expect(await evaluate(`#!/usr/bin/env node\n${head}out.push(1);`)).toEqual({ out: [1] });
});

test("a loop marked slow is let through, and the same loop unmarked is not", async () => {
  const loop = "for (let i = 0; i < 3000; i++) {}";
  expect((await evaluate(`// @slow\n${loop}`, 10)).problem).toBeUndefined();
  expect((await evaluate(loop, 10)).problem).toMatchObject({ line: 1 });
});
