<script lang="ts">
  import { WHY_NO_MIDI } from "../../../../runtime/midi/ports";
  import type { Devices } from "../devices";

  let { devices }: { devices: Devices } = $props();
  const { midi, liveSound } = $derived(devices);

  const SOUNDS = [
    ["keys", "Keys and piano"],
    ["devices", "MIDI inputs"],
  ] as const;

  function setSound(source: "keys" | "devices", on: boolean): void {
    liveSound.value = { ...liveSound.value, [source]: on };
    devices.applyPreferences();
  }
</script>

<div class="panel">
  <fieldset>
    <legend class="caption">Ports</legend>
    {#each midi.ports as port (port.type + port.id)}
      <label>
        <input
          type="checkbox"
          checked={midi.isOn(port)}
          onchange={(event) => midi.switch(port, event.currentTarget.checked)}
        />
        <span class="clipped">{port.name}</span> <span class="aside">{port.type}</span>
      </label>
    {:else}
      {#if midi.isAsked}
        <p class="aside">
          {midi.access === "granted" ? "No device is connected." : WHY_NO_MIDI[midi.access]}
        </p>
      {:else}<button class="key" onclick={() => midi.askOnce()}>Look for devices</button>{/if}
    {/each}
  </fieldset>
  <fieldset title="For notes to which the sketch gives no sound of its own">
    <legend class="caption">Built-in sound for</legend>
    {#each SOUNDS as [source, label] (source)}
      <label>
        <input
          type="checkbox"
          checked={liveSound.value[source]}
          onchange={(event) => setSound(source, event.currentTarget.checked)}
        />
        {label}
      </label>
    {/each}
  </fieldset>
  <section aria-label="Monitor">
    <h2 class="caption">Monitor</h2>
    <ol>
      {#each midi.monitor.lines as { id, direction, port, text } (id)}
        <li class="clipped"><span class="aside">{direction === "in" ? "from" : "to"} {port}</span> {text}</li>
      {:else}
        <li class="aside">Messages to and from devices appear here.</li>
      {/each}
    </ol>
  </section>
</div>

<style>
  .panel {
    display: grid;
    grid-template-columns: minmax(0, 3fr) auto minmax(0, 5fr);
    gap: 16px;
    padding: 6px 16px;
    font-size: var(--size-small);
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0;
  }
  label {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  input {
    flex: none;
    margin: 0;
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
</style>
