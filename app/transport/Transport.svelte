<script lang="ts">
  import Icon from "../shell/Icon.svelte";
  import type { Workbench } from "../shell/workbench.svelte";
  import { barAndBeat } from "./position";
  import Tempo from "./Tempo.svelte";
  import Volume from "./Volume.svelte";

  let { workbench }: { workbench: Workbench } = $props();
  const MOST_LAMPS = 12;

  const { runner } = $derived(workbench);
  const { status } = $derived(runner);
  const { bar, beat } = $derived(barAndBeat(status.bars, status.beatsPerBar));
  const lamps = $derived(Math.min(MOST_LAMPS, Math.max(1, Math.ceil(status.beatsPerBar))));
</script>

<div class="transport" role="group" aria-label="Transport">
  <button
    class="key lit run"
    title="Run ({workbench.commands.keysOf('run')})"
    onclick={() => workbench.run()}
  >
    <Icon name="play" /> Run
  </button>
  <button
    class="key"
    class:waiting={status.beatsToSwap !== null}
    aria-label="Run on the bar"
    title="Run on the bar ({workbench.commands.keysOf('run-on-bar')})"
    onclick={() => workbench.run({ at: "bar" })}
  >
    <span class="sign">
      {#if status.beatsToSwap === null}<Icon name="bar" />{:else}{Math.max(
          1,
          Math.ceil(status.beatsToSwap),
        )}{/if}
    </span>
    <span class="word">On the bar</span>
  </button>
  <button
    class="key"
    aria-label="Stop"
    title="Stop all sound ({workbench.commands.keysOf('stop')})"
    onclick={() => runner.stop()}
  >
    <Icon name="stop" />
  </button>
  <button
    class="key"
    aria-label="Restart"
    title="Restart: forget all state and begin at bar 1"
    onclick={() => workbench.restart()}
  >
    <Icon name="restart" />
  </button>

  <div class="display" class:playing={status.transport === "playing"}>
    <span class="position" role="timer" aria-label="Bar and beat">{bar}.{beat}</span>
    <span class="beats" aria-hidden="true">
      {#each { length: lamps }, index}<i class:now={index === (beat - 1) % lamps}></i>{/each}
    </span>
    <Tempo bpm={status.bpm} setTempo={(bpm) => runner.playback.setTempo(bpm)} />
    <span class="caption" aria-hidden="true">bpm</span>
  </div>

  <Volume level={status.level} setVolume={(volume) => runner.playback.setVolume(volume)} />
</div>

<style>
  .transport {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 5px;
  }
  .run {
    padding: 0 18px 0 14px;
  }
  .sign {
    display: grid;
    place-content: center;
    width: 1.1em;
  }
  .waiting {
    box-shadow: inset 0 0 0 1.5px var(--accent);
    color: var(--accent);
  }
  .waiting .sign {
    font: 700 17px var(--font-code);
  }
  .display {
    display: flex;
    align-items: center;
    gap: 5px;
    height: var(--size-control);
    margin: 0 var(--gap);
    padding: 0 12px 0 6px;
    border-radius: var(--radius);
    background: var(--well);
    box-shadow: inset 0 0 0 1px var(--line);
    color: var(--muted);
    font: 500 16px var(--font-code);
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
    width: 48px;
    margin-left: 6px;
  }
  i {
    flex: 1;
    height: 12px;
    border-radius: 2px;
    background: var(--hover);
  }
  .now {
    background: currentColor;
  }
  .playing .now {
    box-shadow: 0 0 8px var(--selection);
  }
  @media (max-width: 940px) {
    .word {
      display: none;
    }
  }
</style>
