<script lang="ts">
  import Switch from "../../ui/Switch.svelte";
  import type { Workbench } from "../../document/sketch-document.svelte";

  let { workbench }: { workbench: Workbench } = $props();
  const { commands } = $derived(workbench);
</script>

<Switch
  label="Vim keys"
  help="Edit with Vim's modes. :w runs, and :q leaves the editor."
  isOn={commands.get("vim")?.isOn?.() ?? false}
  set={() => commands.perform("vim")}
/>
<div>
  <button class="key" aria-haspopup="dialog" onclick={() => commands.perform("palette")}>
    Commands <kbd class="aside">{commands.keysOf("palette")}</kbd>
  </button>
  <button class="key" aria-haspopup="dialog" onclick={() => commands.perform("shortcuts")}>Shortcuts…</button>
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--gap);
  }
  button {
    flex: 1 0 auto;
  }
</style>
