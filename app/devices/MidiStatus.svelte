<script lang="ts">
  import Popover from "../shell/Popover.svelte";
  import type { MidiInputs } from "./midi-inputs.svelte";

  let { midi }: { midi: MidiInputs } = $props();

  const words = {
    unsupported: [
      "unsupported",
      "This browser has no Web MIDI here. It needs Chrome, Edge or Firefox, and https.",
    ],
    pending: ["pending", "The browser is asking whether Attacca may use your MIDI devices."],
    denied: ["denied", "Allow MIDI in this site's settings, beside the address bar, and try again."],
    failed: ["unavailable", "The browser could not start this computer's MIDI system."],
    granted: ["ready", "No input is connected. Plug one in, and it plays at once."],
  } as const;

  const isConnected = $derived(midi.access === "granted" && midi.names.length > 0);
  const summary = $derived(`MIDI ${isConnected ? "connected" : words[midi.access][0]}`);
</script>

<Popover label={summary} buttonClass="quiet">
  {#snippet button()}
    <span class="lamp" style:--lamp={isConnected ? "var(--good)" : undefined}></span>
    <span aria-live="polite">{summary}</span>
  {/snippet}
  {#if isConnected}
    <h2 class="caption">MIDI inputs</h2>
    {#each midi.names as name, index (index)}<span class="clipped">{name}</span>{/each}
  {:else}
    <span>{words[midi.access][1]}</span>
  {/if}
  {#if midi.failure}<p class="aside">The browser says: {midi.failure}</p>{/if}
  {#if midi.access !== "granted" || midi.failure}
    <button class="key" onclick={() => midi.connect()}>Try again</button>
  {/if}
</Popover>
