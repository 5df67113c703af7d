<script lang="ts">
  import { nameKeys } from "./key-names";

  let { shortcut }: { shortcut: string } = $props();
</script>

<kbd>{nameKeys(shortcut)}</kbd>

<style>
  kbd {
    padding: 1px 6px;
    border: 1px solid var(--line-strong);
    border-radius: 5px;
    color: var(--text);
    font-size: var(--size-small);
    white-space: nowrap;
  }
</style>
