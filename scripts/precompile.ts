import { readdirSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { transform } from "esbuild-wasm";
import { normalizePath, type Plugin, runnerImport } from "vite";
import type * as Compiler from "../app/playback/compiler/compile-file.js";
import { hashText } from "../app/document/sketch/hash-text.js";

const INDEX = "virtual:precompiled";
const QUERY = "?compiled";

function indexOfSketches(): string {
  const entries = ["examples", "examples/lessons", "examples/starter"].flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => /(?<!\.test)\.ts$/.test(name))
      .map((name) => normalizePath(resolve(folder, name)))
      .map(
        (path) => `${hashText(readFileSync(path, "utf8"))}: () => import(${JSON.stringify(path + QUERY)})`,
      ),
  );
  return `export default { ${entries.join(", ")} };`;
}

/** Compiles the examples and lessons as the compiler's worker would. `app/playback/compiler/virtual.d.ts` has the types. */
export function precompile(): Plugin {
  // Through Vite, since Node alone cannot load the page's modules.
  const loading = runnerImport<typeof Compiler>("./app/playback/compiler/compile-file.ts");
  const compilerBytes = statSync(createRequire(import.meta.url).resolve("esbuild-wasm/esbuild.wasm")).size;
  return {
    name: "attacca:precompile",
    enforce: "pre",
    config: () => ({ define: { COMPILER_BYTES: compilerBytes } }),
    // On a busy machine the import would wait behind the rest of the build, and Vite gives it up after a minute.
    async buildStart() {
      await loading;
    },
    resolveId: (id) => (id === INDEX ? `\0${INDEX}` : undefined),
    async load(id) {
      if (id === `\0${INDEX}`) return indexOfSketches();
      if (!id.endsWith(QUERY)) return undefined;
      const { compileFile } = (await loading).module;
      const compilation = await compileFile(readFileSync(id.slice(0, -QUERY.length), "utf8"), transform);
      if ("problems" in compilation) return this.error(`${id}: ${compilation.problems[0]?.message}`);
      return `export default ${JSON.stringify(compilation.module)};`;
    },
  };
}
