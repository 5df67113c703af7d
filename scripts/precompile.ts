import { readFile } from "node:fs/promises";
import { transform } from "esbuild-wasm";
import type { Plugin } from "vite";
import { compileFile } from "../app/compiler/compile-file";

const QUERY = "?compiled";

/** `import compilation from "./sketch.ts?compiled"` gives what the compiler's worker would. */
export function precompile(): Plugin {
  return {
    name: "attacca:precompile",
    enforce: "pre",
    async load(id) {
      if (!id.endsWith(QUERY)) return undefined;
      const compilation = await compileFile(await readFile(id.slice(0, -QUERY.length), "utf8"), transform);
      if ("problems" in compilation) this.error(`${id}: ${compilation.problems[0]?.message}`);
      return `export default ${JSON.stringify(compilation)};`;
    },
  };
}
