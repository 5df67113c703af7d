<script lang="ts">
  import MidiStatus from "../devices/MidiStatus.svelte";
  import PianoHint from "../devices/PianoHint.svelte";
  import type { Workbench } from "../shell/workbench.svelte";
  import Stage from "./Stage.svelte";

  let { workbench }: { workbench: Workbench } = $props();
  const { rig, runner } = $derived(workbench);
  let pane: HTMLElement;

  export function focus(): void {
    pane.focus();
  }
</script>

<section bind:this={pane} class="pane" aria-label="Stage" tabindex="-1">
  <Stage {rig} />
  <div class="strip">
    <div class="hint">
      {#if runner.status.computerKeyboard}<PianoHint keyboard={rig.keyboard} />{/if}
    </div>
    {#if workbench.sketch.network}<span class="aside network">Network allowed</span>{/if}
    <MidiStatus midi={rig.midi} />
  </div>
</section>

<style>
  .hint {
    flex: 1;
    min-width: 0;
    padding-left: var(--gap);
  }
  .network {
    color: var(--warning);
    white-space: nowrap;
  }
</style>
