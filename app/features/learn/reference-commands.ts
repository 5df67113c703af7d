import type { Command } from "../../ui/commands/command";
import type { Guide } from "./guide.svelte";
import { lookUp } from "./reference/look-up.svelte";
import { wordAtCursor } from "./reference/word-at-cursor";

export function referenceCommands(guide: Guide): Command[] {
  function perform(): void {
    const word = wordAtCursor();
    if (word) lookUp.search(word);
    lookUp.wantsFocus = true;
    guide.page = "reference";
  }
  return [{ id: "reference", title: "Search the reference", group: "Learn", keys: ["Shift+F1"], perform }];
}
