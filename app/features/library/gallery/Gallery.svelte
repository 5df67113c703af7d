<script lang="ts">
  import { matching } from "../search";
  import Card from "./Card.svelte";
  import { galleryItems, type GalleryTopic, TOPICS } from "./gallery-items";
  import { cellAfter } from "./grid-keys";

  interface Props {
    query: string;
    /** The id of the sketch that is open. */
    openId: string;
    choose: (id: string) => void;
  }

  let { query, openId, choose }: Props = $props();

  const all = galleryItems();
  let topic = $state<GalleryTopic>();
  let grid = $state<HTMLElement>();
  const matches = $derived(matching(all, query));
  const shown = $derived(matches.filter(({ topics }) => !topic || topics.includes(topic)));

  function move(event: KeyboardEvent, from: number): void {
    if (!grid || event.altKey || event.ctrlKey || event.metaKey) return;
    const columns = getComputedStyle(grid).gridTemplateColumns.split(" ").length;
    const to = cellAfter(event.key, from, shown.length, columns);
    if (to === undefined) return;
    event.preventDefault();
    const card = grid.querySelectorAll("button")[to];
    card?.focus({ preventScroll: true });
    card?.scrollIntoView({ block: "nearest" });
  }
</script>

<div class="heading">
  <h2 class="caption">Examples</h2>
  <div class="topics" role="group" aria-label="Topic">
    {#each [undefined, ...TOPICS] as each (each ?? "All")}
      <button
        class={["key", { lit: each === topic }]}
        aria-pressed={each === topic}
        onclick={() => (topic = each)}
      >
        {each ?? "All"}
      </button>
    {/each}
  </div>
  <p class="aside" role="status">{shown.length} of {all.length}</p>
</div>
{#if shown.length > 0}
  <div class="grid" role="list" aria-label="Examples" bind:this={grid}>
    {#each shown as item, index (item.id)}
      <Card
        {item}
        isOpen={item.id === openId}
        onclick={() => choose(item.id)}
        onkeydown={(event) => move(event, index)}
      />
    {/each}
  </div>
{:else}
  <p class="nothing">
    {#if matches.length > 0}
      No example under {topic} has those words. {matches.length === 1
        ? "There is one"
        : `There are ${matches.length}`} under All.
    {:else}
      No example has those words in its title or code.
    {/if}
  </p>
{/if}

<style>
  .heading,
  .topics {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
  }
  .heading {
    column-gap: 14px;
    margin-bottom: 14px;
  }
  .topics button {
    padding: 0 14px;
    border-radius: var(--size-control);
    font-weight: 550;
  }
  /* An outline around a lit one would be cut off by the edge of what scrolls. */
  .topics .lit:focus-visible {
    outline-color: var(--on-accent);
    outline-offset: -4px;
  }
  .aside {
    margin-left: auto;
  }
  .grid {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(clamp(15em, 20vw, 22em), 100%), 1fr));
    gap: 20px 16px;
  }
  .nothing {
    margin: 4em 0;
    color: var(--muted);
    text-align: center;
  }
</style>
