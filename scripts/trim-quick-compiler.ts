import type { Plugin } from "vite";

/** Acorn's tables of Unicode's scripts, properties and rare letters. */
const TABLES =
  /^(var (?:\w+ScriptValues|ecma9BinaryProperties|unicodeGeneralCategoryValues|scriptValuesAddedInUnicode) = )".*";$/gm;
const RARE_LETTERS = /^(var astralIdentifier\w*Codes = )\[.*\];$/gm;

/**
 * A link's first frame waits for the small compiler, so its parser does without JSX, which no sketch has, and without
 * Unicode's tables. A file that needs those, as for `\p{Letter}`, then fails to parse there and is left to esbuild.
 */
export function trimQuickCompiler(): Plugin {
  let isQuickCompiler = false;
  return {
    name: "attacca:trim-quick-compiler",
    options({ input }) {
      isQuickCompiler = typeof input === "string" && input.endsWith("quick.worker.ts");
    },
    transform: {
      filter: { id: /node_modules\/(acorn|@sveltejs\/acorn-typescript)\// },
      handler: (code) =>
        isQuickCompiler
          ? code
              .replace("if (options?.jsx) {", "if (false) {")
              .replace(TABLES, '$1"none";')
              .replace(RARE_LETTERS, "$1[];")
          : undefined,
    },
  };
}
