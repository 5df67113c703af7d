<script lang="ts">
  import { onMount } from "svelte";
  import type { Health } from "../../../sandbox/protocol/reports";
  import type { Runner } from "../../playback/runner.svelte";

  let { runner }: { runner: Runner } = $props();
  /** A frame that takes longer cannot be drawn 60 times a second. */
  const SLOW_FRAME_MS = 1000 / 60;
  const UNKNOWN = "–";

  const { sandbox, lastSwap } = $derived(runner);
  let health = $state.raw<Health>();

  onMount(() => {
    const stopListening = sandbox.on("health", (report) => (health = report.health));
    sandbox.set("watchHealth", true);
    return () => {
      sandbox.set("watchHealth", false);
      stopListening();
    };
  });
</script>

<div class="chip" role="group" aria-label="Health">
  <dl>
    <dt>Frame</dt>
    <dd class={{ poor: health && health.frameMs > SLOW_FRAME_MS }}>
      {health ? `${health.frameMs.toFixed(1)} ms, ${Math.round(health.framesPerSecond)} fps` : UNKNOWN}
    </dd>
    <dt>Late notes</dt>
    <dd class={{ poor: health?.lateNotes }}>{health?.lateNotes ?? UNKNOWN}</dd>
    <dt>Voices</dt>
    <dd>{health?.voices ?? UNKNOWN}</dd>
    <dt>Last swap</dt>
    <dd>{lastSwap ? `${Math.round(lastSwap.ms)} ms${lastSwap.onBar ? ", on the bar" : ""}` : UNKNOWN}</dd>
  </dl>
</div>

<style>
  dl {
    display: grid;
    grid-template-columns: auto minmax(8em, auto);
    gap: 0 0.8em;
    margin: 3px 0;
  }
  dd {
    margin: 0;
    color: var(--text);
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  .poor {
    color: var(--warning);
    font-weight: 650;
  }
</style>
