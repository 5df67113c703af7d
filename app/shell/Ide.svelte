<script lang="ts">
  import { onMount, untrack } from "svelte";
  import * as v from "valibot";
  import { Appearance, provideAppearance } from "../appearance/appearance.svelte";
  import DropZone from "../assets/DropZone.svelte";
  import { ideCommands } from "../commands/ide-commands";
  import Palette from "../commands/Palette.svelte";
  import { findWatchedFolder } from "../folder/folder-client";
  import { FolderFollower } from "../folder/folder-follower";
  import { Guide, provideGuide } from "../guide/guide.svelte";
  import { Preference } from "../library/preference.svelte";
  import { Shelf } from "../library/shelf";
  import { OfflineCopy, provideOfflineCopy } from "../offline/offline-copy.svelte";
  import { PLAIN_HTTP } from "../offline/plain-http";
  import { referenceCommands } from "../reference/reference-commands";
  import { createRemote } from "../remote/remote";
  import { isLink } from "../sharing/link";
  import StagePane from "../stage/StagePane.svelte";
  import ScrubBar from "../transport/ScrubBar.svelte";
  import CodePane from "./CodePane.svelte";
  import { deferred } from "./deferred.svelte";
  import { useFonts } from "./fonts";
  import Header from "./Header.svelte";
  import { watchOnScreenKeyboard } from "./layout/on-screen-keyboard";
  import Panes from "./layout/Panes.svelte";
  import { PerformanceMode } from "./performance/performance-mode.svelte";
  import PerformanceBar from "./performance/PerformanceBar.svelte";
  import { Workbench } from "./workbench.svelte";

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
