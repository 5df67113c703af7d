import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { build, type Plugin, type Rollup } from "vite";
import { noticesFor } from "./licences/notices.js";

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

/** Returns cli/ as one script, with the packages that it imports and their licences. */
export async function bundleCommand(): Promise<string> {
  const { output } = (await build({
    configFile: false,
    logLevel: "warn",
    ssr: { noExternal: true },
    build: { ssr: "cli/attacca.ts", target: "node20.19", write: false },
  })) as Rollup.RollupOutput;
  const { code, moduleIds } = output[0];
  const notices = noticesFor(
    moduleIds.map((id) => id.replace(/^\0|\?.*/g, "")),
    readFileSync("LICENSE", "utf8"),
  );
  return `${code}\n${notices.replace(/^/gm, "// ")}\n`;
}
