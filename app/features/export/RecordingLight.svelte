<script lang="ts">
  import { onMount } from "svelte";
  import Icon from "../../ui/Icon.svelte";
  import { durationText } from "./duration";

  let { sinceMs, stop }: { sinceMs: number; stop: () => void } = $props();
  let nowMs = $state(performance.now());

  onMount(() => {
    const timer = setInterval(() => (nowMs = performance.now()), 250);
    return () => clearInterval(timer);
  });
</script>

<button
  class="key recording"
  aria-label="Stop recording"
  title="Stop recording, and save the video"
  onclick={stop}
>
  <Icon name="record" />
  <span role="timer">{durationText(Math.floor((nowMs - sinceMs) / 1000))}</span>
</button>

<style>
  button,
  button:hover {
    background: var(--error);
    color: var(--on-accent);
    font-weight: 650;
    font-variant-numeric: tabular-nums;
  }
  button:hover {
    filter: brightness(1.1);
  }
  button:focus-visible {
    outline-offset: 2px;
  }
</style>
