<script lang="ts">
  import { prefersReducedMotion } from "svelte/motion";
  import type { Runner } from "../../playback/runner.svelte";

  interface Props {
    runner: Runner;
    /** Whether the user has asked for the picture in another way, such as by a full screen. */
    isAskedFor: boolean;
    /** Moves the focus to the stage when the button goes. */
    focusStage: () => void;
  }

  let { runner, isAskedFor, focusStage }: Props = $props();
  let isLifted = $state(!prefersReducedMotion.current);
  let runs = 0;

  // Only the first run starts by itself. Any later one means that the user has asked for the picture.
  $effect(() => {
    if (isAskedFor || runner.isHeldBack || (runner.verdict.kind === "working" && ++runs > 1)) isLifted = true;
  });

  function lift(): void {
    isLifted = true;
    focusStage();
  }
</script>

{#if !isLifted}
  <div>
    <p>Your system asks for reduced motion, so the picture waits for you.</p>
    <button class="key lit" onclick={lift}>Show the picture</button>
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
