<script lang="ts">
  import type { Commands } from "../../ui/commands/commands.svelte";
  import Popover from "../../ui/Popover.svelte";

  let { commands }: { commands: Commands } = $props();
  const listed = $derived(commands.all.filter(({ group }) => group === "Perform"));
</script>

<!-- It stays open after a choice, so that a tempo can be tapped and a fade taken back. -->
<Popover label="Perform">
  {#snippet button()}Perform{/snippet}
  <div>
    {#each listed as command (command.id)}
      {@const isOn = command.isOn?.()}
      <button
        aria-pressed={isOn}
        aria-disabled={command.isAvailable?.() === false}
        onclick={() => commands.perform(command.id)}
      >
        <span class={["lamp", { none: isOn === undefined }]}></span>
        <span class="title">{command.title}</span>
        <kbd class="aside">{commands.keysOf(command.id)}</kbd>
      </button>
    {/each}
  </div>
</Popover>

<style>
  div {
    display: grid;
    margin: -8px;
  }
  button {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: var(--size-control);
    padding: 0 10px;
    border-radius: var(--radius);
    text-align: left;
  }
  button:hover {
    background: var(--hover);
  }
  [aria-pressed="true"] {
    --lamp: var(--accent);
    color: var(--accent);
    font-weight: 650;
  }
  .none {
    visibility: hidden;
  }
  .title {
    flex: 1;
  }
  kbd {
    font-weight: 400;
  }
</style>
