<script lang="ts">
  import { LEAST_BPM, MOST_BPM } from "../../../runtime/clock/tempo-range";
  import { received } from "../../../runtime/errors/received";
  import type { TapTempo } from "../../playback/tap-tempo";

  let { bpm, taps, setTempo }: { bpm: number; taps: TapTempo; setTempo: (bpm: number) => void } = $props();

  /** What the user is typing, which the running tempo must not overwrite. */
  let typed = $state<string>();
  const shown = $derived(String(Math.round(bpm * 10) / 10));

  function commit({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    const wanted = field.valueAsNumber;
    if (wanted >= LEAST_BPM && wanted <= MOST_BPM) return setTempo(wanted);
    field.setCustomValidity(
      `A tempo is from ${LEAST_BPM} to ${MOST_BPM}, but this is ${received(field.value)}.`,
    );
    if (field === document.activeElement) field.reportValidity();
  }

  function type({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    field.setCustomValidity("");
    typed = field.value;
  }

  function leave({ currentTarget: field }: { currentTarget: HTMLInputElement }): void {
    field.setCustomValidity("");
    typed = undefined;
  }
</script>

<input
  type="number"
  step="any"
  aria-label="Tempo"
  title="Tempo, in beats a minute"
  value={typed ?? shown}
  oninput={type}
  onchange={commit}
  onblur={leave}
  onkeydown={(event) => event.key === "Escape" && event.currentTarget.blur()}
/>
<!-- A tap counts when the finger comes down. A click with a `detail` of 0 comes from the keyboard. -->
<button
  class="quiet"
  title="Tap the beat, three times or more, to set the tempo"
  onpointerdown={({ button, timeStamp }) => button === 0 && taps.tap(timeStamp)}
  onclick={({ detail, timeStamp }) => detail === 0 && taps.tap(timeStamp)}
>
  Tap
</button>

<style>
  button {
    order: 1;
    margin-right: -7px;
    font-family: var(--font);
    touch-action: manipulation;
  }
  button:active {
    background: var(--accent);
    color: var(--on-accent);
  }
  input {
    width: 5.4ch;
    border-radius: 4px;
    outline-offset: 0;
    text-align: right;
    appearance: textfield;
  }
  input::-webkit-inner-spin-button {
    display: none;
  }
  input:hover {
    background: var(--raised);
  }
  input:invalid {
    color: var(--error);
  }
</style>
