import type { Workbench } from "../shell/workbench.svelte";
import type { Command } from "./commands.svelte";
import { runCommands } from "./run-commands";

export function ideCommands(workbench: Workbench): Command[] {
  return runCommands(
    (at) => void workbench.run({ at }),
    () => workbench.runner.stop(),
  );
}
