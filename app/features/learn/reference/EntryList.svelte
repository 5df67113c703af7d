<script lang="ts">
  import type { Match } from "./search";

  interface Props {
    label: string;
    matches: Match[];
    showsTopics?: boolean;
    show: (id: string) => void;
  }

  let { label, matches, showsTopics = false, show }: Props = $props();

  const firstSentenceOf = (prose: string): string =>
    prose.split(/(?<=\.) (?=[A-Z`])/)[0]!.replaceAll("`", "");
</script>

<ul aria-label={label}>
  {#each matches as { entry, topic, row } (entry.id)}
    <li>
      <button data-stop={entry.id} onclick={() => show(entry.id)}>
        <span class="head">
          <code>{entry.title}</code>
          {#if showsTopics}<span class="topic clipped">{topic}</span>{/if}
        </span>
        <span class="aside about">
          {#if row}<code>{row.name}</code>:{/if}
          {firstSentenceOf((row ?? entry).prose)}
        </span>
      </button>
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 0 0 var(--gap);
    padding: 0;
    list-style: none;
  }
  button {
    display: block;
    width: 100%;
    padding: 6px 8px;
    border-radius: var(--radius);
    text-align: start;
  }
  button:hover,
  button:focus-visible {
    background: var(--hover);
  }
  code {
    font-family: var(--font-code);
  }
  .head {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--gap);
  }
  .head code {
    flex: none;
    max-width: 100%;
    color: var(--accent);
    font-size: var(--size-code);
    overflow-wrap: anywhere;
  }
  .topic {
    color: var(--muted);
    font-size: var(--size-tiny);
  }
  .about {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .about code {
    color: var(--text);
  }
</style>
