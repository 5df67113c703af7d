<script lang="ts">
  import { onMount, untrack } from "svelte";
  import * as v from "valibot";
  import type { Status } from "../../../sandbox/protocol/reports";
  import { Preference } from "../../document/storage/preference.svelte";
  import { SafeStorage } from "../../document/storage/safe-storage";
  import Icon from "../../ui/Icon.svelte";
  import { meterPercent } from "../../ui/meter-percent";

  let { status, setVolume }: { status: Status; setVolume: (volume: number) => void } = $props();

  /** In per cent: about one light of the meter, and how far it may fall from one status to the next. */
  const STEP = 5;
  const FALL = 15;

  const fraction = v.pipe(v.number(), v.minValue(0), v.maxValue(1));
  const volume = new Preference(new SafeStorage(), "volume", fraction, 1);
  const isOff = $derived(volume.value === 0);
  let percent = $state(0);
  $effect(() => {
    const now = STEP * Math.ceil(meterPercent(status.level) / STEP);
    percent = Math.max(now, untrack(() => percent) - FALL);
  });

  onMount(() => setVolume(volume.value));
</script>

<div class="volume">
  <!-- A volume of zero is remembered, so the icon shows why there is no sound. -->
  <span class={isOff ? "off" : "extra"}><Icon name={isOff ? "silent" : "sound"} /></span>
  <div class="fader">
    <div class="meter" role="meter" aria-label="Level" aria-valuenow={percent}>
      <div style:translate="{percent}%"></div>
    </div>
    <input
      type="range"
      aria-label="Volume"
      title="Volume"
      min="0"
      max="1"
      step="0.01"
      value={volume.value}
      aria-valuetext="{Math.round(100 * volume.value)}%"
      oninput={(event) => setVolume((volume.value = event.currentTarget.valueAsNumber))}
    />
  </div>
</div>

<style>
  .volume {
    display: flex;
    align-items: center;
    gap: 7px;
    min-width: 0;
    color: var(--muted);
  }
  span {
    display: flex;
  }
  .off {
    color: var(--warning);
  }
  /* The meter is the fader's track. */
  .fader {
    display: grid;
    align-items: center;
    width: 92px;
    min-width: 44px;
    forced-color-adjust: none;
  }
  .fader > * {
    grid-area: 1 / 1;
  }
  .meter {
    height: 10px;
    overflow: hidden;
    background: linear-gradient(90deg, var(--good) 70%, var(--accent) 70% 92%, var(--error) 92%);
    mask: repeating-linear-gradient(90deg, #000 0 3px, transparent 3px 5px);
  }
  /* A cover that slides needs no painting. A transition would cost the page, which relays MIDI, every frame. */
  .meter div {
    height: 100%;
    background: var(--hover);
    will-change: translate;
  }
  input {
    z-index: 1;
    width: 100%;
    min-width: 0;
    height: var(--size-control);
    margin: 0;
    outline-offset: 2px;
    appearance: none;
    cursor: pointer;
  }
  input::-webkit-slider-thumb {
    width: 6px;
    height: 20px;
    border-radius: 2px;
    background: var(--text);
    appearance: none;
  }
  input::-moz-range-thumb {
    width: 6px;
    height: 20px;
    border: 0;
    border-radius: 2px;
    background: var(--text);
  }
  @media (forced-colors: active) {
    input {
      --text: CanvasText;
    }
  }
</style>
