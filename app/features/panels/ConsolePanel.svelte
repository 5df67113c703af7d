<script lang="ts">
  import type { ConsoleLine, ConsoleLog } from "../../playback/console-log.svelte";
  import type { Place } from "../../ui/place";
  import PlaceLink from "../../ui/PlaceLink.svelte";

  let { log, reveal }: { log: ConsoleLog; reveal: (place: Place) => void } = $props();
  const lines = $derived(log.shown);

  /** A click anywhere on an error goes there, unless it was selecting text. */
  function revealError(line: ConsoleLine): void {
    if (line.level === "error" && getSelection()?.isCollapsed) reveal(line);
  }
</script>

{#if lines.length === 0}
  <p class="aside">Errors, and what your sketch gives to console.log(), appear here.</p>
{:else}
  <div class="scroller">
    <!-- Not live: a sketch may log every frame. The run line announces errors. -->
    <div role="log" aria-label="Console" aria-live="off">
      {#each lines as line (line.id)}
        <div class={["line", line.level]}>
          {#if line.count > 1}<span class="count" title="Times in a row">{line.count}</span>{/if}
          <span class="text" role="presentation" onclick={() => revealError(line)}>{line.text}</span>
          <PlaceLink place={line} {reveal} />
        </div>
      {/each}
    </div>
  </div>
{/if}

<style>
  p {
    padding: 10px 16px;
  }
  /* A reversed column stays at its end as it grows, unless the user has scrolled away. */
  .scroller {
    display: flex;
    flex-direction: column-reverse;
    max-height: 100%;
    overflow-y: auto;
  }
  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 10px;
    padding: 3px 16px;
    border-bottom: 1px solid var(--line);
    font: var(--size-small) / 1.5 var(--font-code);
    content-visibility: auto;
    contain-intrinsic-block-size: auto 1.5em;
  }
  .text {
    flex: 1 1 24ch;
    min-width: 0;
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  .count {
    padding: 0 6px;
    border-radius: 9px;
    background: var(--hover);
    color: var(--text);
  }
  .warn {
    color: var(--warning);
  }
  .error {
    background: var(--error-wash);
    color: var(--error);
  }
</style>
