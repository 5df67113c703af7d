import type { Command } from "../commands/commands.svelte";
import type { Guide } from "../guide/guide.svelte";

export function referenceCommands(guide: Guide): Command[] {
  return [{ id: "reference", title: "Reference", group: "Learn", perform: () => (guide.page = "reference") }];
}
