<script lang="ts">
  import type { SongStatus } from "../../../sandbox/protocol/reports";
  import type { Runner } from "../../playback/runner.svelte";
  import Icon from "../../ui/Icon.svelte";
  import { minutesAndSeconds } from "./position";

  let { runner, song }: { runner: Runner; song: SongStatus } = $props();
  const isStopped = $derived(runner.status.transport === "stopped");
  const isPlaying = $derived(song.playing && !isStopped);
  /** While the thumb is held, the song must not pull it away. */
  let held = $state<number>();
  const position = $derived(held ?? song.position);

  function toggle(): void {
    runner.sandbox.send("moveSong", song.name, { play: !isPlaying });
    if (isStopped) void runner.resume();
  }

  const seek = (to: number): void => runner.sandbox.send("moveSong", song.name, { to });

  /** A step fine enough for the pointer would be no use to the arrow keys. */
  function skip(event: KeyboardEvent): void {
    const seconds = { ArrowLeft: -5, ArrowDown: -5, ArrowRight: 5, ArrowUp: 5 }[event.key];
    if (seconds === undefined) return;
    event.preventDefault();
    seek(song.position + seconds);
  }

  function letGo({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    seek(currentTarget.valueAsNumber);
    held = undefined;
  }
</script>

<div class="strip" role="group" aria-label="Song {song.name}">
  <button class="quiet" aria-label="{isPlaying ? 'Pause' : 'Play'} {song.name}" onclick={toggle}>
    {#if isPlaying}<span class="pause"></span>{:else}<Icon name="play" />{/if}
  </button>
  <span class="clipped name">{song.name}</span>
  <input
    type="range"
    aria-label="Position in {song.name}"
    aria-valuetext={minutesAndSeconds(position)}
    max={song.duration}
    step="any"
    value={position}
    oninput={(event) => (held = event.currentTarget.valueAsNumber)}
    onchange={letGo}
    onkeydown={skip}
  />
  <span class="aside time">{minutesAndSeconds(position)} / {minutesAndSeconds(song.duration)}</span>
</div>

<style>
  .strip {
    height: calc(var(--size-quiet) + 6px);
    margin: 0 var(--gap) var(--gap);
    padding-right: 14px;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .name {
    max-width: 25%;
  }
  input {
    flex: 1;
    min-width: 0;
    height: var(--size-quiet);
    cursor: pointer;
  }
  .time {
    font-family: var(--font-code);
  }
  .pause {
    width: 3px;
    height: 11px;
    border: solid;
    border-width: 0 3px;
  }
</style>
