<script lang="ts">
  import Icon from "../../../ui/Icon.svelte";
  import CodeBlock from "../markdown/CodeBlock.svelte";
  import Markdown from "../markdown/Markdown.svelte";
  import type { ReferenceEntry } from "./entry";
  import FieldTable from "./FieldTable.svelte";
  import LinkedType from "./LinkedType.svelte";
  import type { Match } from "./search";

  interface Props {
    match: Match;
    entries: Map<string, ReferenceEntry>;
    previous?: ReferenceEntry;
    next?: ReferenceEntry;
    /** What `close` goes back to. */
    listName: string;
    show: (id: string) => void;
    close: () => void;
    run: () => Promise<void>;
  }

  let { match, entries, previous, next, listName, show, close, run }: Props = $props();
  const { entry, row } = $derived(match);
  let starting = $state(0);
  let message = $state("");
  let example: HTMLElement;

  async function start(): Promise<void> {
    message = "";
    starting++;
    await run().finally(() => starting--);
  }

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(entry.example);
      message = "Copied.";
    } catch {
      getSelection()?.selectAllChildren(example);
      message = "It is selected: copy it with the keys.";
    }
  }
</script>

{#snippet type(text: string)}
  <LinkedType {text} isLinked={(name) => name !== entry.id && entries.has(name)} {show} />
{/snippet}

<article>
  <button class="quiet list" aria-label="Back to the list: {listName}" onclick={close}>
    <Icon name="down" />{listName}
  </button>
  <h2 tabindex="-1">{entry.title}</h2>
  {#if entry.signature !== entry.title}<p class="signature">{@render type(entry.signature)}</p>{/if}
  <Markdown text={entry.prose} />
  {#if row}<div class="found"><Markdown text={`\`${row.name}\`: ${row.prose}`} /></div>{/if}
  <div class="aside"><Markdown text={entry.source} /></div>

  <div>
    <div class="actions">
      <button class="key lit" aria-busy={starting > 0} onclick={start}>
        <Icon name="play" /> Run example
      </button>
      <button class="key" aria-label="Copy the example" onclick={copy}>Copy</button>
      <span class="aside" role="status">{message}</span>
    </div>
    <div bind:this={example} class="example"><CodeBlock source={entry.example.trimEnd()} /></div>
  </div>

  {#each entry.tables as table (table.title)}<FieldTable {table} marked={row} {type} />{/each}

  {#each entry.members as { title, ids } (title)}
    <div>
      <h3 class="caption">{title}</h3>
      <ul>
        {#each ids as id (id)}
          <li><button class="quiet" onclick={() => show(id)}>{entries.get(id)?.name}</button></li>
        {/each}
      </ul>
    </div>
  {/each}

  <nav aria-label="Neighbouring entries">
    {#each [previous, next] as other, index (index)}
      {#if other}
        <button class={{ next: index === 1 }} onclick={() => show(other.id)}>
          <span class="aside">{index === 1 ? "Next" : "Previous"}</span>
          <code class="clipped">{other.title}</code>
        </button>
      {/if}
    {/each}
  </nav>
</article>

<style>
  article {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
    padding: 0 6px;
  }
  .list {
    justify-self: start;
    gap: 2px;
    margin: 0 0 -6px -8px;
  }
  .list :global(svg) {
    rotate: 90deg;
  }
  h2 {
    margin: 0;
    outline: none;
    font: 600 1.2em / 1.3 var(--font-code);
    overflow-wrap: anywhere;
  }
  .signature {
    margin: -4px 0 0;
    color: var(--code-punctuation);
    font-size: var(--size-small);
  }
  .found {
    padding-left: 0.7em;
    border-left: 2px solid var(--accent);
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--gap);
  }
  [aria-busy="true"] {
    cursor: progress;
  }
  .example > :global(div) {
    margin-bottom: 4px;
  }
  ul {
    display: flex;
    flex-wrap: wrap;
    gap: 4px;
    margin: 6px 0 0;
    padding: 0;
    list-style: none;
  }
  li button {
    background: var(--raised);
    color: var(--text);
    font-family: var(--font-code);
  }
  nav {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    margin-inline: -6px;
    padding-top: 6px;
    border-top: 1px solid var(--line);
  }
  nav button {
    display: grid;
    padding: 4px 6px;
    border-radius: var(--radius);
    text-align: start;
  }
  nav button:hover {
    background: var(--hover);
  }
  nav .next {
    grid-column: 2;
    text-align: end;
  }
  nav code {
    color: var(--accent);
    font: var(--size-small) / 1.5 var(--font-code);
  }
</style>
