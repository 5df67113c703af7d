import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build, type Plugin, type Rollup } from "vite";

/** The `attacca` command as it is installed. It lies beside the site, so that a static host does not serve it. */
export const COMMAND_FILE = "bin/attacca.js";

/** Writes the command whenever the site is built. */
export function command(): Plugin {
  return {
    name: "attacca:command",
    async writeBundle() {
      const code = await bundleCommand();
      mkdirSync(dirname(COMMAND_FILE), { recursive: true });
      writeFileSync(COMMAND_FILE, code, { mode: 0o755 });
    },
  };
}

/** Returns cli/ as one script. Packages are not bundled, so an import of one would fail once it is installed. */
export async function bundleCommand(): Promise<string> {
  const { output } = (await build({
    configFile: false,
    logLevel: "warn",
    build: { ssr: "cli/attacca.ts", target: "node20.19", write: false },
  })) as Rollup.RollupOutput;
  return output[0].code;
}
