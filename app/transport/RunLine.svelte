<script lang="ts">
  import PlaceLink from "../panels/PlaceLink.svelte";
  import type { Workbench } from "../shell/workbench.svelte";
  import { runState } from "./run-state";

  let { workbench }: { workbench: Workbench } = $props();
  const { runner } = $derived(workbench);
  const { mood, text, problem } = $derived(runState(runner.verdict, runner.status, runner.faults.all.at(-1)));
</script>

<div class={["strip", "aside", mood]}>
  {#key runner.verdict}<span class={["flash", runner.verdict.kind]}></span>{/key}
  <span class="lamp"></span>
  <span class="clipped state" role="status" aria-label="Run state" title={problem?.message}>
    <b>{text}</b>{problem ? `. ${problem.message}` : ""}
  </span>
  {#if problem}
    <PlaceLink place={problem} reveal={(place) => workbench.reveal(place)} />
  {:else}
    <span class="hint">
      {workbench.runsAsYouType ? "Runs as you type" : `${workbench.commands.keysOf("run")} runs`}
    </span>
  {/if}
</div>

<style>
  .strip {
    position: relative;
    padding: 0 16px;
    border-top: 1px solid var(--line);
  }
  .busy {
    --lamp: var(--accent);
  }
  .good {
    --lamp: var(--good);
  }
  .bad {
    --lamp: var(--error);
    background: var(--error-wash);
  }
  .state {
    flex: 1;
  }
  b {
    color: var(--text);
    font-weight: 550;
  }
  .hint {
    white-space: nowrap;
  }
  .flash {
    position: absolute;
    inset: 0;
    opacity: 0;
    pointer-events: none;
  }
  .took-over,
  .refused {
    background: var(--good);
    animation: flash 600ms ease-out;
  }
  .refused {
    background: var(--error);
  }
  @keyframes flash {
    from {
      opacity: 0.35;
    }
  }
</style>
