<script lang="ts">
  import Icon from "../../../ui/Icon.svelte";
  import { colourCode, type Piece } from "./colour-code";

  interface Props {
    source: string;
    isColoured?: boolean;
    run?: (source: string) => void;
  }

  let { source, isColoured = true, run }: Props = $props();
  const LINE_END = "\n";
  const lines: Piece[][] = $derived(
    isColoured ? colourCode(source) : source.split(LINE_END).map((text) => [{ text }]),
  );

  /** The pane is narrow, so a long line wraps, and goes on further in than it began. */
  const hangOf = ([first]: Piece[]): string => `${Math.min(12, first?.text.search(/\S|$/) ?? 0) + 2}ch`;
</script>

<div>
  <pre><code
      >{#each lines as line, row (row)}<span class="line" style:--hang={hangOf(line)}
          >{#each line as { text, kind }, at (at)}<span style:color={kind && `var(--code-${kind})`}
              >{text}</span
            >{/each}{LINE_END}</span
        >{/each}</code
    ></pre>
  {#if run}
    <button class="key" aria-label="Run this example" onclick={() => run(source)}>
      <Icon name="play" /> Run
    </button>
  {/if}
</div>

<style>
  div {
    display: grid;
    gap: 6px;
    margin: 0.8em 0;
    padding: 9px 10px;
    border-radius: var(--radius);
    background: var(--well);
  }
  pre {
    margin: 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  code {
    display: block;
    font: var(--size-small) / 1.55 var(--font-code);
    font-variant-ligatures: none;
  }
  .line {
    display: block;
    padding-left: var(--hang);
    text-indent: calc(-1 * var(--hang));
  }
  button {
    justify-self: end;
  }
</style>
