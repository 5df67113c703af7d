import type { Plugin } from "vite";
import { THREE_ADDONS } from "../sandbox/protocol/three-addons.js";

const ID = "virtual:three-addons";
const ENTRY = /three-addons\.bundle\.ts$/;

/** Bundles the add-ons without three.js itself, which the sandbox gives them as `dependency`. */
export function threeAddons(): Plugin {
  let isAddons = false;
  return {
    name: "attacca:three-addons",
    options(options) {
      isAddons = typeof options.input === "string" && ENTRY.test(options.input);
      return isAddons ? { ...options, external: ["three"] } : undefined;
    },
    outputOptions: (options) => (isAddons ? { ...options, globals: { three: "dependency" } } : undefined),
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load(id) {
      if (id !== `\0${ID}`) return undefined;
      const imports = THREE_ADDONS.map(
        (name, index) => `import * as addon${index} from "three/addons/${name}.js";`,
      );
      return `${imports.join("\n")}\nexport default { ${THREE_ADDONS.map((name, index) => `"${name}": addon${index}`).join()} };`;
    },
  };
}
