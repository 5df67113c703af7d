import { fileURLToPath } from "node:url";
import type { Alias, Plugin } from "vite";

/**
 * monaco-vim's build for browsers wants a global Monaco and carries a copy of part of it, so its module is used instead.
 * That names Monaco's files by the paths that they had before Monaco listed its exports.
 */
export const monacoVimAliases: Alias[] = [
  { find: /^monaco-vim$/, replacement: fileURLToPath(import.meta.resolve("monaco-vim")) },
  { find: /^monaco-editor\/esm\/vs\//, replacement: "monaco-editor/" },
];

/**
 * Monaco's TypeScript support starts its worker through a module that also imports every editor feature.
 * This drops those imports, so that app/features/editor/monaco-features.ts alone says which features ship.
 */
export function trimMonaco(): Plugin {
  return {
    name: "attacca:trim-monaco",
    transform: {
      filter: { id: /monaco-editor\/esm\/vs\/internal\/common\/workers\.js$/ },
      handler: (code) => code.replace(/^import '[^']+';$/gm, ""),
    },
  };
}
