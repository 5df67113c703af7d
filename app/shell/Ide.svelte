<script lang="ts">
  import DropZone from "../assets/DropZone.svelte";
  import { onMount } from "svelte";
  import MidiStatus from "../devices/MidiStatus.svelte";
  import PianoHint from "../devices/PianoHint.svelte";
  import Editor from "../editor/Editor.svelte";
  import FileTabs from "../editor/FileTabs.svelte";
  import Panels from "../panels/Panels.svelte";
  import { createRemote } from "../remote/remote";
  import Stage from "../stage/Stage.svelte";
  import RunLine from "../transport/RunLine.svelte";
  import Header from "./Header.svelte";
  import NoticeList from "./NoticeList.svelte";
  import Split from "./Split.svelte";
  import { Workbench } from "./workbench.svelte";

  /** A first run can wait for ever, so what follows it goes ahead after this long. */
  const FIRST_RUN_MS = 5_000;

  const workbench = new Workbench();
  const { rig, runner } = workbench;
  let hasStarted = $state(false);
  let stagePane: HTMLElement;

  onMount(() => {
    const patience = new Promise<void>((resolve) => setTimeout(resolve, FIRST_RUN_MS));
    const started = Promise.race([workbench.start(), patience]).then(() => (hasStarted = true));
    window.attacca = createRemote(
      workbench,
      started.then(() => runner.playback.ready),
    );
  });
</script>

<DropZone onfiles={(files) => workbench.addFiles(files)} />

{#snippet code()}
  <section class="pane" aria-label="Code">
    <FileTabs {workbench} />
    <Editor {workbench} mayLoad={hasStarted} leave={() => stagePane.focus()} />
    <NoticeList notices={rig.notices} />
    <RunLine {workbench} />
  </section>
{/snippet}

{#snippet stage()}
  <section bind:this={stagePane} class="pane" aria-label="Stage" tabindex="-1">
    <Stage {rig} />
    <div class="strip">
      <div class="hint">
        {#if runner.status.computerKeyboard}<PianoHint keyboard={rig.keyboard} />{/if}
      </div>
      {#if workbench.sketch.network}<span class="aside network">Network allowed</span>{/if}
      <MidiStatus midi={rig.midi} />
    </div>
  </section>
{/snippet}

{#snippet panels()}<Panels {workbench} />{/snippet}

<div class="ide">
  <Header {workbench} />
  <main>
    <Split label="Width of the code" initialPercent={50} first={code}>
      {#snippet second()}
        <Split label="Height of the stage" stacked initialPercent={77} first={stage} second={panels} />
      {/snippet}
    </Split>
  </main>
</div>

<style>
  .ide {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  main {
    padding: 0 var(--gap) var(--gap);
  }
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
