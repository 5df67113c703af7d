import { transform } from "esbuild-wasm";
import { expect, test, vi } from "vitest";
import { compileFile } from "./compile-file";
import { Compiler } from "./compiler";

test("only changed files are compiled, and a broken one counts only if it is imported", async () => {
  const compile = vi.fn((source) => compileFile(source, transform));
  const compiler = new Compiler(compile);
  expect(await compiler.compile({ "main.ts": "1", "a.ts": "let ;" })).toHaveProperty("modules");
  expect(await compiler.compile({ "main.ts": 'import "./a";', "a.ts": "let ;" })).toMatchObject({
    problems: [{ file: "a.ts", line: 1 }],
  });
  expect(compile).toHaveBeenCalledTimes(3);
});

test("a failure of the compiler is said, and not remembered", async () => {
  const compile = vi
    .fn((source) => compileFile(source, transform))
    .mockRejectedValueOnce(new Error("offline"));
  const compiler = new Compiler(compile);
  expect((await compiler.compile({ "main.ts": "1" })).problems[0].message).toContain("offline");
  expect(await compiler.compile({ "main.ts": "1" })).toHaveProperty("modules");
});
