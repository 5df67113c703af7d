<script lang="ts">
  import { untrack } from "svelte";
  import type { Status } from "../../../../sandbox/protocol/reports";
  import { titleOf } from "../../../document/sketch/sketch";
  import type { Commands } from "../../../ui/commands/commands.svelte";
  import type { SetList } from "./set-list.svelte";

  let { setList, commands, status }: { setList: SetList; commands: Commands; status: Status } = $props();
  const { coming, upcoming, current, entries, skipped, doc } = $derived(setList);
  const shown = $derived(coming ?? (current && upcoming));

  /** A sketch that differs on the network is set up only once its bar line has come. */
  const beatsLeft = $derived.by(() => {
    const { beatsToSwap, bars, beatsPerBar, transport } = status;
    const waits = coming && coming.sketch.network !== doc.sketch.network && transport === "playing";
    return beatsToSwap ?? (waits ? (Math.ceil(bars) - bars) * beatsPerBar : null);
  });

  $effect(() => {
    void [entries, current, doc.openings];
    untrack(() => void setList.lookAhead());
  });
</script>

<span class="unseen" aria-live="polite">{coming && `${titleOf(coming.sketch)} comes on the bar`}</span>
{#if skipped}
  <p class="chip"><b class="clipped">{skipped.title}</b> <span class="fault">did not start</span></p>
{/if}
{#if shown}
  <button
    class={["chip", { lit: coming }]}
    title={coming
      ? "Call it off"
      : `Move on at the next bar line (${commands.keysOf("next-sketch") ?? "no keys"})`}
    onclick={({ detail }) => detail < 2 && (coming ? setList.callOff() : setList.step(1))}
  >
    {coming ? "Coming" : "Next"}
    <b class="clipped">{titleOf(shown.sketch)}</b>
    {#if coming}
      <span class="count">{beatsLeft === null ? "…" : `in ${Math.max(1, Math.ceil(beatsLeft))}`}</span>
    {:else if setList.faults[shown.sketch.id]}
      <span class="fault">has an error</span>
    {/if}
  </button>
{/if}

<style>
  b {
    max-width: 16em;
  }
  .count {
    min-width: 2em;
    color: var(--accent);
    font-variant-numeric: tabular-nums;
    font-weight: 700;
  }
  .fault {
    color: var(--error);
  }
</style>
