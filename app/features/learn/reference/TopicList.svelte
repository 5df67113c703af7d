<script lang="ts">
  import Icon from "../../../ui/Icon.svelte";
  import type { Topic } from "./entry";
  import EntryList from "./EntryList.svelte";
  import { lookUp } from "./look-up.svelte";

  let { topics, show }: { topics: Topic[]; show: (id: string) => void } = $props();
</script>

{#each topics as { title, entries } (title)}
  {@const isUnfolded = lookUp.unfolded[title] ?? false}
  <h2>
    <button
      data-stop={title}
      aria-expanded={isUnfolded}
      onclick={() => (lookUp.unfolded[title] = !isUnfolded)}
    >
      <Icon name="down" />
      {title}
      <span class="aside" aria-hidden="true">{entries.length}</span>
    </button>
  </h2>
  {#if isUnfolded}
    <EntryList label={title} matches={entries.map((entry) => ({ entry, topic: title }))} {show} />
  {/if}
{/each}

<style>
  h2 {
    margin: 0;
    font: inherit;
  }
  h2 button {
    display: flex;
    align-items: center;
    gap: 6px;
    width: 100%;
    min-height: var(--size-strip);
    padding: 0 8px 0 4px;
    border-radius: var(--radius);
    font-weight: 600;
    text-align: start;
  }
  h2 button:hover {
    background: var(--hover);
  }
  h2 :global(svg) {
    color: var(--muted);
  }
  h2 [aria-expanded="false"] :global(svg) {
    rotate: -90deg;
  }
  h2 span {
    margin-left: auto;
    font-weight: 400;
  }
</style>
