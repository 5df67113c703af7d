<script lang="ts">
  import type { Commands } from "../../ui/commands/commands.svelte";
  import Switch from "../../ui/Switch.svelte";

  let { commands }: { commands: Commands } = $props();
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
