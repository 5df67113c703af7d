<script lang="ts">
  import { onMount, untrack } from "svelte";
  import * as v from "valibot";
  import { Preference } from "../../document/storage/preference.svelte";
  import { SafeStorage } from "../../document/storage/safe-storage";
  import MidiStatus from "../../features/devices/MidiStatus.svelte";
  import { type LayoutSource, UserLayout } from "../../features/devices/on-screen/user-layout.svelte";
  import PianoHint from "../../features/devices/PianoHint.svelte";
  import PerformOverlay from "../../features/perform/PerformOverlay.svelte";
  import ReducedMotionCover from "../../features/stage/ReducedMotionCover.svelte";
  import Stage from "../../features/stage/Stage.svelte";
  import { isTouch } from "../../ui/touch";
  import type { IdeParts } from "../ide-parts";
  import WithParts from "../WithParts.svelte";
  import { phone } from "./phone.svelte";
  import ViewSwitch from "./ViewSwitch.svelte";

  interface Props {
    ide: IdeParts;
    fillsScreen: boolean;
    /** The height of the docked piano. */
    dockPx: number;
  }

  let { ide, fillsScreen, dockPx = $bindable() }: Props = $props();
  const { attach, commands, devices, doc, notices, runner, setList } = $derived(ide);
  const storage = new SafeStorage();
  const dock = new Preference(storage, "docked-piano", v.boolean(), false);
  const overlay = new Preference(storage, "key-overlay", v.boolean(), false);
  const layout = new UserLayout();
  /** A tablet may turn out to have a keyboard. */
  let hasPressedKey = $state(false);
  const hasKeys = $derived(hasPressedKey || !(isTouch || phone.isIt));
  let pane: HTMLElement;

  onMount(() => void layout.ask(navigator as LayoutSource));
  $effect(() => {
    const { pressed } = devices.keyboard;
    if (pressed.length > 0 && !devices.keyboard.isTyping) hasPressedKey = true;
    untrack(() => layout.learn(pressed));
  });

  export function focus(): void {
    pane.focus();
  }
</script>

<section bind:this={pane} class={["pane", { fillsScreen }]} aria-label="Stage" tabindex="-1">
  <div class="picture">
    <Stage {runner} {attach} />
    <ReducedMotionCover {runner} isAskedFor={fillsScreen} focusStage={focus} />
    <PerformOverlay {runner} {setList} {commands} {notices} />
    {#if overlay.value}<WithParts>
        {#snippet children({ KeyOverlay })}<KeyOverlay
            pressed={devices.keyboard.pressed}
            layout={layout.legends}
          />{/snippet}
      </WithParts>{/if}
  </div>
  <div bind:offsetHeight={dockPx}>
    {#if dock.value}<WithParts>
        {#snippet children({ DockedPiano })}<DockedPiano
            piano={devices.keyboard.piano}
            {runner}
            layout={layout.legends}
          />{/snippet}
      </WithParts>{/if}
  </div>
  <div class={["strip", { spare: phone.isSpare }]}>
    <div class="hint">
      {#if runner.status.computerKeyboard && hasKeys}<PianoHint
          {commands}
          keyboard={devices.keyboard}
          layout={layout.legends}
        />{/if}
    </div>
    {#if doc.sketch.network}<span class="aside network">Network allowed</span>{/if}
    <ViewSwitch isOn={dock} icon="piano" label="Piano" help="A piano under the stage, to play and to watch" />
    <ViewSwitch
      isOn={overlay}
      icon="keyboard"
      label="Keys"
      help="Show the keys that you press, over the stage"
    />
    <MidiStatus midi={devices.midi} />
  </div>
</section>

<style>
  .fillsScreen {
    position: fixed;
    z-index: 1;
    inset: 0;
    border-radius: 0;
    outline: none;
    visibility: visible;
  }
  .fillsScreen > .strip,
  .strip.spare {
    display: none;
  }
  .strip {
    overflow: auto hidden;
    scrollbar-width: none;
  }
  .picture {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    overflow: hidden;
  }
  /* Pointer capture alone does not hold over an iframe of another process, and a key would stay down. */
  .picture:has(+ :active) {
    pointer-events: none;
  }
  .hint {
    flex: 1;
    min-width: 0;
    padding-left: var(--gap);
    container-type: inline-size;
  }
  /* A stump of the hint would say nothing. */
  @container (width < 8em) {
    .hint > :global(*) {
      display: none;
    }
  }
  .network {
    color: var(--warning);
    white-space: nowrap;
  }
</style>
