<script lang="ts">
  import { onMount } from "svelte";
  import type { Commands } from "../../ui/commands/commands.svelte";
  import Modal from "../../ui/Modal.svelte";
  import type { Notices } from "../../ui/notices.svelte";
  import type { MoreEntries } from "./palette-entry";
  import PaletteSearch from "./PaletteSearch.svelte";

  let { commands, notices, more }: { commands: Commands; notices: Notices; more: MoreEntries } = $props();
  let palette: Modal;
  let shortcuts: Modal;
  // The palette itself is not fetched on demand: what is typed meanwhile would go into the code.
  let Shortcuts = $state.raw<typeof import("./Shortcuts.svelte").default>();

  async function showShortcuts(): Promise<void> {
    try {
      Shortcuts = (await import("./Shortcuts.svelte")).default;
    } catch {
      const text = "The list of shortcuts could not be loaded. Reload the page to retry.";
      return notices.show({ topic: "shortcuts", text });
    }
    palette.close();
    shortcuts.toggle();
  }

  onMount(() =>
    commands.add(
      {
        id: "palette",
        title: "Command palette",
        group: "View",
        keys: ["Mod+K", "F1"],
        perform() {
          shortcuts.close();
          palette.toggle();
        },
      },
      {
        id: "shortcuts",
        title: "Keyboard shortcuts…",
        group: "Options",
        synonyms: "keys change rebind bindings hotkeys help",
        perform: showShortcuts,
      },
    ),
  );
</script>

<Modal bind:this={palette} label="Command palette">
  <PaletteSearch {commands} {more} close={() => palette.close()} />
</Modal>
<Modal bind:this={shortcuts} label="Keyboard shortcuts">
  {#if Shortcuts}<Shortcuts {commands} close={() => shortcuts.close()} />{/if}
</Modal>
