<script lang="ts">
  import { prefersReducedMotion } from "svelte/motion";
  import type { Runner } from "../../playback/runner.svelte";

  interface Props {
    runner: Runner;
    /** Whether the user has asked for the picture in another way, such as by a full screen. */
    isAskedFor: boolean;
    /** Takes the focus that the button leaves behind. */
    focusStage: () => void;
  }

  let { runner, isAskedFor, focusStage }: Props = $props();
  let isLifted = $state(!prefersReducedMotion.current);
  let runs = 0;

  // The page starts only the first run by itself. The user asks for every other.
  $effect(() => {
    if (isAskedFor || runner.isHeldBack || (runner.verdict.kind === "working" && ++runs > 1)) isLifted = true;
  });
</script>

{#if !isLifted}
  <div>
    <p>Your system asks for reduced motion, so the picture waits for you.</p>
    <button class="key lit" onclick={() => ((isLifted = true), focusStage())}>Show the picture</button>
  </div>
{/if}

<style>
  div {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    justify-items: center;
    gap: 12px;
    padding: 16px;
    background: var(--well);
    text-align: center;
  }
  p {
    margin: 0;
    color: var(--muted);
  }
</style>
