import { transform } from "esbuild-wasm";
import { compileFile } from "../../app/playback/compiler/compile-file";
import { Problems } from "../console/problems";
import { Guard } from "../guard/guard";
import { Draws } from "../linking/draws";
import { Linker } from "../linking/linker";
import { Scripts } from "../source/scripts";

/** Compiles, links and runs files under a guard whose clock advances by `tickMs` at each look. */
export async function evaluate(files, tickMs = 0, { seed = undefined, libraries = {} } = {}) {
  const modules = {};
  for (const [file, source] of Object.entries(typeof files === "string" ? { "main.ts": files } : files)) {
    const compiled = await compileFile(source, transform);
    if (compiled.problems) return { problem: compiled.problems[0] };
    modules[file] = compiled.module;
  }
  let nowMs = 0;
  const out = [];
  const scripts = new Scripts();
  const problems = new Problems(scripts);
  const owner = { settingUp: true, ended: false, fail() {} };
  const linker = new Linker(modules, {
    owner,
    scripts,
    guard: new Guard({ nowMs: () => (nowMs += tickMs), feed() {}, ownerChanged() {} }),
    draws: new Draws({ seed, modules }, () => seed !== undefined),
    libraries: { named: { test: () => ({ out }), ...libraries }, addon() {} },
    importAsset() {},
    ownerOfIndirectCall: () => owner,
    defineClass() {},
    throwing: (value, place) => problems.throwing(value, place),
  });
  return linker.start().then(
    () => ({ out }),
    (error) => ({ out, problem: problems.of(error) }),
  );
}
