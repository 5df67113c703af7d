<script lang="ts">
  import { untrack } from "svelte";
  import Editor from "../../features/editor/Editor.svelte";
  import FileTabs from "../../features/editor/FileTabs.svelte";
  import RunLine from "../../features/transport/RunLine.svelte";
  import NoticeList from "../../ui/NoticeList.svelte";
  import "../../features/perform/code-over-picture.css";
  import type { PerformanceMode } from "../../features/perform/performance-mode.svelte";
  import type { Workbench } from "../../document/sketch-document.svelte";

  interface Props {
    workbench: Workbench;
    mode: PerformanceMode;
    mayLoad: boolean;
    leave: () => void;
  }

  let { workbench, mode, mayLoad, leave }: Props = $props();

  $effect(() => {
    if (workbench.destination) untrack(() => mode.showCode());
  });
</script>

<section class={["pane code-pane", { performing: mode.isOn }]} aria-label="Code">
  <div class="files" inert={mode.isCodeHidden}>
    <FileTabs {workbench} isBare={mode.isOn} />
    <Editor {workbench} {mayLoad} {leave} />
  </div>
  <div class="notices" class:tucked={mode.isOn && !mode.showsNotices}>
    <NoticeList notices={workbench.notices} />
  </div>
  <RunLine {workbench} {mode} />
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
