<script lang="ts">
  import { onMount, untrack } from "svelte";
  import * as v from "valibot";
  import { Appearance, provideAppearance } from "../features/appearance/appearance.svelte";
  import DropZone from "../features/library/DropZone.svelte";
  import { ideCommands } from "./ide-commands";
  import Palette from "../features/palette/Palette.svelte";
  import { findWatchedFolder } from "../features/folder/folder-client";
  import { FolderFollower } from "../features/folder/folder-follower";
  import { Guide, provideGuide } from "../features/learn/guide.svelte";
  import { Preference } from "../document/storage/preference.svelte";
  import { Shelf } from "../document/storage/shelf";
  import { OfflineCopy, provideOfflineCopy } from "../features/offline/offline-copy.svelte";
  import { PLAIN_HTTP } from "../features/offline/plain-http";
  import { referenceCommands } from "../features/learn/reference-commands";
  import { createRemote } from "./remote";
  import { isLink } from "../document/link/link";
  import StagePane from "./layout/StagePane.svelte";
  import ScrubBar from "../features/transport/ScrubBar.svelte";
  import CodePane from "./layout/CodePane.svelte";
  import { deferred } from "./deferred.svelte";
  import { useFonts } from "../ui/fonts";
  import Header from "./layout/Header.svelte";
  import { watchOnScreenKeyboard } from "./layout/on-screen-keyboard";
  import Panes from "./layout/Panes.svelte";
  import { PerformanceMode } from "../features/perform/performance-mode.svelte";
  import PerformanceBar from "../features/perform/PerformanceBar.svelte";
  import { Workbench } from "../document/sketch-document.svelte";

  /** A first run can wait for ever, so what follows it goes ahead after this long. */
  const FIRST_RUN_MS = 5_000;

  const workbench = new Workbench();
  const { runner } = workbench;
  const guide = provideGuide(new Guide(workbench));
  const appearance = provideAppearance(new Appearance());
  // On a touch screen, focus in the code would bring up the keyboard.
  const mode: PerformanceMode = new PerformanceMode(guide, () =>
    mode.isCodeHidden || matchMedia("(pointer: coarse)").matches
      ? stagePane.focus()
      : workbench.commands.perform("focus-code"),
  );
  workbench.commands.add(...ideCommands(workbench), ...referenceCommands(guide));
  workbench.commands.add(...mode.commands(), ...appearance.commands());
  const offlineCopy = provideOfflineCopy(new OfflineCopy(workbench.notices));
  const folder = isLink(location.hash) ? undefined : findWatchedFolder();
  const follower = folder && new FolderFollower(workbench, folder);
  let hasStarted = $state(false);
  let stagePane: StagePane;
  let dockPx = $state(0);
  let keyboardPx = $state(0);

  const runsAsYouType = new Preference(new Shelf(), "run-as-you-type", v.boolean(), false);
  workbench.runsAsYouType = runsAsYouType.value;
  $effect(() => {
    if (runsAsYouType.value !== workbench.runsAsYouType) runsAsYouType.value = workbench.runsAsYouType;
  });

  onMount(() => watchOnScreenKeyboard(window, (coveredPx) => (keyboardPx = coveredPx)));

  onMount(() => {
    const patience = new Promise<void>((resolve) => setTimeout(resolve, FIRST_RUN_MS));
    // All else waits for the first frame, so as not to share the connection with it.
    const started = Promise.race([(follower ?? workbench).start(), patience]).then(() => {
      hasStarted = true;
      useFonts();
      return Promise.race([deferred.load(), patience]);
    });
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
  <CodePane {workbench} {mode} mayLoad={hasStarted} leave={() => stagePane.focus()} />
{/snippet}

{#snippet stage()}
  <StagePane bind:this={stagePane} bind:dockPx {workbench} fillsScreen={mode.isOn} />
{/snippet}

<!-- What lies over the picture in performance mode stays above `--floor`. -->
<div
  class={["ide", { performing: mode.isOn }]}
  style:height="calc(100% - {keyboardPx}px)"
  style:--floor="{Math.max(dockPx, keyboardPx)}px"
>
  <div>
    <Header {workbench} />
    {#each runner.status.songs as song, index (index)}<ScrubBar {workbench} {song} />{/each}
  </div>
  <Panes {workbench} {code} {stage} />
  {#if mode.isOn}<PerformanceBar {workbench} {mode} />{/if}
</div>

<style>
  .ide {
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  /* This takes it from Tab and from screen readers, as `inert` would, but a part can opt out. */
  .performing {
    visibility: hidden;
  }
  .performing :global(:is(dialog, [popover])) {
    visibility: visible;
  }
</style>
