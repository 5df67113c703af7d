<script lang="ts">
  import type { Runner } from "../../playback/runner.svelte";
  import type { Commands } from "../../ui/commands/commands.svelte";
  import Icon from "../../ui/Icon.svelte";
  import { barAndBeat } from "./position";
  import RunKeys from "./RunKeys.svelte";
  import Tempo from "./Tempo.svelte";
  import Volume from "./Volume.svelte";

  let { runner, commands }: { runner: Runner; commands: Commands } = $props();
  const MOST_LAMPS = 12;

  const { status } = $derived(runner);
  const { bar, beat } = $derived(barAndBeat(status.bars, status.beatsPerBar));
  const lamps = $derived(Math.min(MOST_LAMPS, Math.max(1, Math.ceil(status.beatsPerBar))));
</script>

<div class="transport" role="group" aria-label="Transport">
  <RunKeys {runner} {commands} />
  <button
    class="key"
    aria-label="Restart"
    title="Restart: forget all state and begin at bar 1"
    onclick={() => commands.perform("restart")}
  >
    <Icon name="restart" />
  </button>

  <div class="display" class:playing={status.transport === "playing"}>
    <span class="position" role="timer" aria-label="Bar and beat">{bar}.{beat}</span>
    <span class="beats" aria-hidden="true">
      {#each { length: lamps }, index}<i class:now={index === (beat - 1) % lamps}></i>{/each}
    </span>
    <Tempo bpm={status.bpm} taps={runner.taps} setTempo={(bpm) => runner.sandbox.send("setTempo", bpm)} />
    <span class="caption extra" aria-hidden="true">bpm</span>
  </div>

  <Volume {status} setVolume={(volume) => runner.sandbox.set("setVolume", volume)} />
</div>

<style>
  .transport {
    display: flex;
    min-width: 0;
    align-items: center;
    gap: 5px;
  }
  .display {
    display: flex;
    align-items: center;
    gap: 5px;
    height: var(--size-control);
    margin: 0 4px;
    padding: 0 10px 0 4px;
    border-radius: var(--radius);
    background: var(--well);
    box-shadow: inset 0 0 0 1px var(--line);
    color: var(--muted);
    font: 500 1.18em var(--font-code);
  }
  .playing {
    color: var(--accent);
  }
  .position {
    min-width: 5ch;
    text-align: right;
  }
  .beats {
    display: flex;
    gap: 3px;
    width: 2.6em;
    margin-left: 4px;
    forced-color-adjust: none;
  }
  i {
    flex: 1;
    height: 0.75em;
    border-radius: 2px;
    background: var(--hover);
  }
  .now {
    background: currentColor;
  }
  .playing .now {
    box-shadow: 0 0 8px var(--selection);
  }
</style>
