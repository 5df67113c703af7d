<script lang="ts">
  import { untrack } from "svelte";
  import { WHY_NO_MIDI } from "../../../runtime/midi/ports";
  import Popover from "../../ui/Popover.svelte";
  import type { MidiDevices } from "./midi/midi-devices.svelte";

  let { midi }: { midi: MidiDevices } = $props();

  const WORDS = {
    unsupported: "unsupported",
    pending: "pending",
    denied: "denied",
    failed: "unavailable",
    granted: "ready",
  };
  const names = $derived(new Set(midi.ports.map(({ name }) => name)));
  const isConnected = $derived(names.size > 0);
  const summary = $derived(
    midi.isAsked ? `MIDI ${isConnected ? "connected" : WORDS[midi.access]}` : "Use MIDI",
  );
</script>

<Popover label={summary} buttonClass="quiet">
  {#snippet button()}
    <span class="lamp" style:--lamp={isConnected ? "var(--good)" : undefined}></span>
    <span aria-live="polite">{summary}</span>
  {/snippet}
  <span hidden {@attach () => untrack(() => midi.askOnce())}></span>
  {#if isConnected}
    <h2 class="caption">MIDI devices</h2>
    {#each names as name (name)}<span class="clipped">{name}</span>{/each}
  {:else}
    <span>
      {midi.access === "granted"
        ? "No device is connected. Plug one in, and it plays at once."
        : WHY_NO_MIDI[midi.access]}
    </span>
  {/if}
  {#if midi.failure}<p class="aside">The browser says: {midi.failure}</p>{/if}
  {#if midi.access !== "granted" || midi.failure}
    <button class="key" onclick={() => midi.connect()}>Try again</button>
  {/if}
</Popover>
