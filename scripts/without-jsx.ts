import type { Plugin } from "vite";

/** A sketch has no JSX. Acorn's TypeScript plugin always carries a parser for it, which a first frame would wait for. */
export function withoutJsx(): Plugin {
  return {
    name: "attacca:without-jsx",
    transform: {
      filter: { id: /@sveltejs\/acorn-typescript\/index\.js$/ },
      handler: (code) => code.replace("if (options?.jsx) {", "if (false) {"),
    },
  };
}
