import { readFile } from "node:fs/promises";
import { transform } from "esbuild-wasm";
import { type Plugin, runnerImport } from "vite";
import type * as Compiler from "../app/compiler/compile-file";

const QUERY = "?compiled";

/** `import compilation from "./sketch.ts?compiled"` gives what the compiler's worker would. */
export function precompile(): Plugin {
  // Through Vite, since Node alone cannot load the page's modules.
  const loading = runnerImport<typeof Compiler>("./app/compiler/compile-file.ts");
  return {
    name: "attacca:precompile",
    enforce: "pre",
    async load(id) {
      if (!id.endsWith(QUERY)) return undefined;
      const { compileFile } = (await loading).module;
      const compilation = await compileFile(await readFile(id.slice(0, -QUERY.length), "utf8"), transform);
      if ("problems" in compilation) this.error(`${id}: ${compilation.problems[0]?.message}`);
      return `export default ${JSON.stringify(compilation)};`;
    },
  };
}
