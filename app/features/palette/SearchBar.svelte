<script lang="ts">
  import type { HTMLInputAttributes } from "svelte/elements";
  import Icon from "../../ui/Icon.svelte";

  let { value = $bindable(), close, ...attributes }: HTMLInputAttributes & { close: () => void } = $props();
</script>

<div>
  <input
    class="field"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    {...attributes}
    bind:value
  />
  <button class="key" aria-label="Close" title="Close" onclick={close}><Icon name="close" /></button>
</div>

<style>
  div {
    display: flex;
    gap: var(--gap);
    padding: 10px;
    border-bottom: 1px solid var(--line);
  }
  input::placeholder {
    color: var(--muted);
  }
  button {
    padding: 0;
  }
</style>
