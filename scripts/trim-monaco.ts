import type { Plugin } from "vite";

/**
 * Monaco's TypeScript support starts its worker through a module that also imports every editor feature.
 * This drops those imports, so that app/editor/monaco-features.ts alone says which features ship.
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
