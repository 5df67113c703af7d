<script lang="ts">
  import type { InputGate } from "../../playback/inputs/input-gate.svelte";

  let { inputs }: { inputs: InputGate } = $props();
</script>

<div aria-live="polite">
  {#each inputs.on as device (device)}
    <button class="key" title="Turn the {device} off" onclick={() => inputs.withdraw(device)}>
      <span aria-hidden="true"></span>
      {device === "camera" ? "Camera" : "Microphone"} on
    </button>
  {/each}
</div>

<style>
  div {
    position: absolute;
    z-index: 1;
    top: 12px;
    right: 12px;
    display: flex;
    gap: var(--gap);
  }
  span {
    width: 10px;
    height: 10px;
    border-radius: 50%;
    background: #f0383b;
  }
</style>
