<script lang="ts">
  import { onMount, untrack } from "svelte";
  import Editor from "../../features/editor/Editor.svelte";
  import FileTabs from "../../features/editor/FileTabs.svelte";
  import History from "../../features/library/History.svelte";
  import type { PerformanceMode } from "../../features/perform/performance-mode.svelte";
  import RunLine from "../../features/transport/RunLine.svelte";
  import NoticeList from "../../ui/NoticeList.svelte";
  import { isTouch } from "../../ui/touch";
  import type { IdeParts } from "../ide-parts";
  import { phone } from "./phone.svelte";
  import "../../features/perform/code-over-picture.css";

  interface Props {
    ide: IdeParts;
    mode: PerformanceMode;
    mayLoad: boolean;
    leave: () => void;
  }

  let { ide, mode, mayLoad, leave }: Props = $props();
  const { commands, devices, doc, live, notices, runner, runsAsYouType, view } = $derived(ide);
  const runKeys = $derived(isTouch || phone.isIt ? undefined : commands.keysOf("run"));
  const hint = $derived(runsAsYouType.value ? "Runs as you type" : runKeys && `${runKeys} runs`);
  let editor: Editor;

  onMount(() => {
    devices.onKnob = (knob, value) => editor.turn(knob, value);
  });

  $effect(() => {
    if (view.destination) untrack(() => mode.showCode());
  });
</script>

<section class={["pane code-pane", { performing: mode.isOn }]} aria-label="Code">
  <div class="files" inert={mode.isCodeHidden}>
    <FileTabs {doc} {view} {notices} errors={runner.reports.faults.errors} isBare={mode.isOn}>
      {#snippet history()}<History {doc} run={(at) => void live.run({ at })} />{/snippet}
    </FileTabs>
    <Editor
      bind:this={editor}
      {doc}
      {view}
      {runner}
      {commands}
      {notices}
      {mayLoad}
      {leave}
      awaitsKnob={() => devices.midi.askOnce()}
    />
  </div>
  <div class="notices" class:tucked={mode.isOn && !mode.showsNotices}>
    <NoticeList {notices} />
  </div>
  <RunLine {runner} {commands} {mode} {hint} reveal={view.reveal} />
</section>

<style>
  .files {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .notices {
    flex: none;
    max-height: 45%;
    overflow-y: auto;
  }
  .performing {
    position: fixed;
    z-index: 2;
    inset: 0 0 var(--floor);
    height: auto;
    border-radius: 0;
    outline: none;
    background: none;
    visibility: visible;
    pointer-events: none;
  }
  .performing > div {
    pointer-events: auto;
  }
  /* It keeps its size, so that the code comes back as it was. */
  [inert] {
    visibility: hidden;
    opacity: 0;
  }
  .performing .notices {
    position: absolute;
    right: 0;
    bottom: calc(var(--size-control) + var(--gap));
    width: min(100%, 36em);
  }
  /* Screen readers still hear them, and Tab brings them out. */
  .tucked:not(:focus-within) {
    clip-path: inset(50%);
  }
</style>
