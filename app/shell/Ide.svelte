<script lang="ts">
  import { onMount, untrack } from "svelte";
  import DropZone from "../assets/DropZone.svelte";
  import { ideCommands } from "../commands/ide-commands";
  import Palette from "../commands/Palette.svelte";

  import Editor from "../editor/Editor.svelte";
  import FileTabs from "../editor/FileTabs.svelte";
  import { findWatchedFolder } from "../folder/folder-client";
  import { FolderFollower } from "../folder/folder-follower";
  import { Guide, provideGuide } from "../guide/guide.svelte";
  import GuidePane from "../guide/GuidePane.svelte";
  import { OfflineCopy, provideOfflineCopy } from "../offline/offline-copy.svelte";
  import { PLAIN_HTTP } from "../offline/plain-http";
  import Panels from "../panels/Panels.svelte";
  import { referenceCommands } from "../reference/reference-commands";
  import { createRemote } from "../remote/remote";
  import { isLink } from "../sharing/link";
  import StagePane from "../stage/StagePane.svelte";
  import RunLine from "../transport/RunLine.svelte";
  import ScrubBar from "../transport/ScrubBar.svelte";
  import Header from "./Header.svelte";
  import NoticeList from "./NoticeList.svelte";
  import Split from "./Split.svelte";
  import { Workbench } from "./workbench.svelte";

  /** A first run can wait for ever, so what follows it goes ahead after this long. */
  const FIRST_RUN_MS = 5_000;

  const workbench = new Workbench();
  const { rig, runner } = workbench;
  const guide = provideGuide(new Guide(workbench));
  workbench.commands.add(...ideCommands(workbench), ...referenceCommands(guide));
  const offlineCopy = provideOfflineCopy(new OfflineCopy(workbench.notices));
  const folder = isLink(location.hash) ? undefined : findWatchedFolder();
  const follower = folder && new FolderFollower(workbench, folder);
  let hasStarted = $state(false);
  let stagePane: StagePane;

  onMount(() => {
    const patience = new Promise<void>((resolve) => setTimeout(resolve, FIRST_RUN_MS));
    const started = Promise.race([(follower ?? workbench).start(), patience]).then(() => (hasStarted = true));
    window.attacca = createRemote(
      workbench,
      started.then(() => runner.playback.ready),
    );
    void window.attacca.ready.finally(() => offlineCopy.start());
    if (!isSecureContext) workbench.notices.show(PLAIN_HTTP);
  });

  $effect(() => {
    void workbench.sketch;
    untrack(() => follower?.compare());
  });
</script>

<DropZone onfiles={async (files) => workbench.actions.receive(await guide.receive(files))} />
<Palette {workbench} />

{#snippet code()}
  <section class="pane" aria-label="Code">
    <FileTabs {workbench} />
    <Editor {workbench} mayLoad={hasStarted} leave={() => stagePane.focus()} />
    <NoticeList notices={rig.notices} />
    <RunLine {workbench} />
  </section>
{/snippet}

{#snippet stage()}<StagePane bind:this={stagePane} {workbench} />{/snippet}

{#snippet panels()}<Panels {workbench} />{/snippet}

<div class="ide">
  <div>
    <Header {workbench} />
    {#each runner.status.songs as song, index (index)}<ScrubBar {workbench} {song} />{/each}
  </div>
  <main class:guided={guide.page}>
    <GuidePane />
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
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--gap);
    padding: 0 var(--gap) var(--gap);
  }
  .guided {
    grid-template-columns: clamp(300px, 28%, 460px) minmax(0, 1fr);
  }
</style>
