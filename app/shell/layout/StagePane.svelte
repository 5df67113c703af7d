<script lang="ts">
  import { onMount, untrack } from "svelte";
  import * as v from "valibot";
  import MotionVeil from "../../features/stage/MotionVeil.svelte";
  import MidiStatus from "../../features/devices/MidiStatus.svelte";
  import PianoHint from "../../features/devices/PianoHint.svelte";
  import { Preference } from "../../document/storage/preference.svelte";
  import { Shelf } from "../../document/storage/shelf";
  import Gig from "../../features/perform/PerformOverlay.svelte";
  import WithParts from "../WithParts.svelte";
  import type { Workbench } from "../../document/sketch-document.svelte";
  import { type LayoutSource, UserLayout } from "../../features/devices/on-screen/user-layout.svelte";
  import ViewSwitch from "./ViewSwitch.svelte";
  import Stage from "../../features/stage/Stage.svelte";

  interface Props {
    workbench: Workbench;
    fillsScreen: boolean;
    /** The height of the docked piano. */
    dockPx: number;
  }

  let { workbench, fillsScreen, dockPx = $bindable() }: Props = $props();
  const { rig, runner } = $derived(workbench);
  const shelf = new Shelf();
  const dock = new Preference(shelf, "docked-piano", v.boolean(), false);
  const overlay = new Preference(shelf, "key-overlay", v.boolean(), false);
  const layout = new UserLayout();
  let pane: HTMLElement;

  onMount(() => void layout.ask(navigator as LayoutSource));
  $effect(() => {
    const { pressed } = rig.keyboard;
    untrack(() => layout.learn(pressed));
  });

  export function focus(): void {
    pane.focus();
  }
</script>

<section bind:this={pane} class={["pane", { fillsScreen }]} aria-label="Stage" tabindex="-1">
  <div class="picture">
    <Stage {rig} />
    <MotionVeil {runner} isAskedFor={fillsScreen} focusStage={focus} />
    <Gig {workbench} />
    {#if overlay.value}<WithParts>
        {#snippet children({ KeyOverlay })}<KeyOverlay
            pressed={rig.keyboard.pressed}
            layout={layout.legends}
          />{/snippet}
      </WithParts>{/if}
  </div>
  <div bind:offsetHeight={dockPx}>
    {#if dock.value}<WithParts>
        {#snippet children({ DockedPiano })}<DockedPiano {rig} layout={layout.legends} />{/snippet}
      </WithParts>{/if}
  </div>
  <div class="strip">
    <div class="hint">
      {#if runner.status.computerKeyboard}<PianoHint
          commands={rig.commands}
          keyboard={rig.keyboard}
          layout={layout.legends}
        />{/if}
    </div>
    {#if workbench.sketch.network}<span class="aside network">Network allowed</span>{/if}
    <ViewSwitch isOn={dock} icon="piano" label="Piano" help="A piano under the stage, to play and to watch" />
    <ViewSwitch
      isOn={overlay}
      icon="keyboard"
      label="Keys"
      help="Show the keys that you press, over the stage"
    />
    <MidiStatus midi={rig.midi} />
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
  .fillsScreen > .strip {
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
