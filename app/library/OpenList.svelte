<script lang="ts">
  import Icon from "../shell/Icon.svelte";
  import type { Workbench } from "../shell/workbench.svelte";
  import { examples } from "./examples";
  import { newSketch } from "./new-sketch";
  import { headingOf, type Sketch } from "./sketch";

  let { workbench, close }: { workbench: Workbench; close: () => void } = $props();
  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
  let drafts = $derived(workbench.library.drafts.list());

  function open(sketch: Sketch | undefined): void {
    if (sketch) void workbench.open(sketch);
    close();
  }

  function choose(id: string): void {
    open(id === workbench.sketch.id ? undefined : workbench.library.find(id));
  }

  function remove(draft: Sketch): void {
    workbench.deleteDraft(draft);
    drafts = workbench.library.drafts.list();
  }
</script>

{#snippet choice({ id, files }: Sketch, detail: string)}
  <button class="choice" aria-current={id === workbench.sketch.id} onclick={() => choose(id)}>
    <span class="clipped">{headingOf(files).title}</span>
    <span class="aside">{detail}</span>
  </button>
{/snippet}

<button class="key" onclick={() => open(newSketch())}><Icon name="add" /> New sketch</button>
{#if drafts.length > 0}
  <h2 class="caption">Your drafts</h2>
  <ul aria-label="Your drafts">
    {#each drafts as draft (draft.id)}
      <li>
        {@render choice(draft, dates.format(draft.savedAtMs))}
        {#if draft.id !== workbench.sketch.id}
          <button
            class="quiet"
            aria-label="Delete {headingOf(draft.files).title}"
            onclick={() => remove(draft)}
          >
            <Icon name="close" />
          </button>
        {/if}
      </li>
    {/each}
  </ul>
{/if}
<h2 class="caption">Examples</h2>
<ul aria-label="Examples">
  {#each examples() as example (example.id)}
    <li>{@render choice(example, headingOf(example.files).summary)}</li>
  {/each}
</ul>

<style>
  h2 {
    margin-top: 4px;
  }
  ul {
    margin: -4px -8px;
    padding: 0;
  }
  li {
    display: flex;
    align-items: center;
  }
  .choice {
    display: grid;
    flex: 1;
    padding: 5px 8px;
    border-radius: var(--radius);
    text-align: left;
  }
  .choice:hover {
    background: var(--raised);
  }
  .choice[aria-current="true"] {
    color: var(--accent);
  }
  .clipped {
    font-weight: 550;
  }
  .aside::first-letter {
    text-transform: uppercase;
  }
</style>
