<script lang="ts">
  import { nameKeys } from "../../ui/commands/key-names";

  let { shortcut }: { shortcut: string } = $props();
</script>

<kbd>{nameKeys(shortcut)}</kbd>

<style>
  kbd {
    padding: 1px 6px;
    border: 1px solid var(--line-strong);
    border-radius: 5px;
    color: var(--text);
    font: var(--size-small) var(--font-code);
    font-variant-ligatures: none;
    white-space: nowrap;
  }
</style>
