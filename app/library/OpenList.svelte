<script lang="ts">
  import { onMount } from "svelte";
  import { getGuide } from "../guide/guide.svelte";
  import Icon from "../shell/Icon.svelte";
  import type { Workbench } from "../shell/workbench.svelte";
  import DraftRow from "./DraftRow.svelte";
  import { examples } from "./examples";
  import type { Library } from "./library.svelte";
  import { newSketch } from "./new-sketch";
  import { matching } from "./search";
  import { headingOf } from "./sketch";

  let { workbench, close }: { workbench: Workbench; close: () => void } = $props();

  const { library, actions } = $derived(workbench);
  const guide = getGuide();
  let stored = $state.raw<Awaited<ReturnType<Library["list"]>>>({ drafts: [], unreadable: [] });
  let query = $state("");
  let chooser: HTMLInputElement;
  const drafts = $derived(matching(stored.drafts, query));
  const shown = $derived(matching(examples(), query));

  $effect(() => {
    void library.changes;
    void library.list().then((found) => (stored = found));
  });

  onMount(() => workbench.takeThumbnail());

  function choose(id: string): void {
    void workbench.openById(id);
    close();
  }

  function receive(): void {
    void guide.receive([...(chooser.files ?? [])]).then((others) => actions.receive(others));
    close();
  }
</script>

<div class="row">
  <button class="key" onclick={() => (workbench.open(newSketch()), close())}>
    <Icon name="add" /> New sketch
  </button>
  <button class="key" title="A zip, or .ts and .js files" onclick={() => chooser.click()}>Import…</button>
  <input bind:this={chooser} type="file" multiple hidden onchange={receive} />
  <input class="field" type="search" aria-label="Search" placeholder="Search" bind:value={query} />
</div>
{#if drafts.length > 0}
  <div class="row">
    <h2 class="caption">Your sketches</h2>
    <button class="quiet" onclick={() => actions.download()}>Download all</button>
  </div>
  <ul aria-label="Your sketches">
    {#each drafts as draft (draft.id)}<DraftRow {workbench} {draft} choose={() => choose(draft.id)} />{/each}
  </ul>
  {#if !library.isPersistent}
    <p class="aside">This browser may clear them when it needs room, so download what matters.</p>
  {/if}
{/if}
{#each [["damaged", "are damaged"], ["newer", "need a newer version of Attacca"]] as [kind, words] (kind)}
  {@const count = stored.unreadable.filter((each) => each === kind).length}
  {#if count > 0}<p class="aside">Stored sketches that {words}, and are left untouched: {count}.</p>{/if}
{/each}
{#if shown.length > 0}
  <h2 class="caption">Examples</h2>
  <ul aria-label="Examples">
    {#each shown as { id, files } (id)}
      {@const { title, summary } = headingOf(files)}
      <li>
        <button class="choice" aria-current={id === workbench.sketch.id} onclick={() => choose(id)}>
          <span class="clipped title">{title}</span>
          <span class="aside summary">{summary}</span>
        </button>
      </li>
    {/each}
  </ul>
{:else if drafts.length === 0}
  <p class="aside">No title or code has those words.</p>
{/if}

<style>
  .row {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 6px;
  }
  ul {
    margin: -4px -8px;
    padding: 0;
  }
  li {
    display: flex;
  }
  ul :global(.choice) {
    display: grid;
    flex: 1;
    min-width: 0;
    padding: 5px 8px;
    border-radius: var(--radius);
    text-align: left;
  }
  ul :global(.choice:hover) {
    background: var(--raised);
  }
  ul :global(.choice[aria-current="true"]) {
    color: var(--accent);
  }
  ul :global(.title) {
    font-weight: 550;
  }
  .summary::first-letter {
    text-transform: uppercase;
  }
</style>
