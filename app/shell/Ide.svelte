<script lang="ts">
  import { onMount, untrack } from "svelte";
  import { isLink } from "../document/link/link";
  import { findWatchedFolder } from "../features/folder/folder-client";
  import type { FolderFollower } from "../features/folder/folder-follower";
  import { referenceCommands } from "../features/learn/reference-commands";
  import DropZone from "../features/library/DropZone.svelte";
  import { PLAIN_HTTP } from "../features/offline/plain-http";
  import Palette from "../features/palette/Palette.svelte";
  import { PerformanceMode } from "../features/perform/performance-mode.svelte";
  import PerformanceBar from "../features/perform/PerformanceBar.svelte";
  import RunKeys from "../features/transport/RunKeys.svelte";
  import ScrubBar from "../features/transport/ScrubBar.svelte";
  import { useFonts } from "../ui/fonts";
  import { isTouch } from "../ui/touch";
  import { deferred } from "./deferred.svelte";
  import { ideCommands } from "./ide-commands";
  import { createIdeParts } from "./ide-parts";
  import CodePane from "./layout/CodePane.svelte";
  import Header from "./layout/Header.svelte";
  import { watchOnScreenKeyboard } from "./layout/on-screen-keyboard";
  import Panes from "./layout/Panes.svelte";
  import StagePane from "./layout/StagePane.svelte";
  import { paletteEntries } from "./palette-entries";
  import { createRemote } from "./remote";

  /** A first run can wait for ever, so the rest of the IDE loads after this long at the latest. */
  const FIRST_RUN_MS = 5_000;

  const ide = createIdeParts();
  const { appearance, commands, devices, doc, guide, live, notices, offlineCopy, runner } = ide;
  const mode = new PerformanceMode(() => guide.hide(), focusForMode);
  commands.add(
    ...ideCommands(ide),
    ...referenceCommands(guide),
    ...mode.commands(),
    ...appearance.commands(),
  );
  const folder = isLink(location.hash) ? undefined : findWatchedFolder();
  let follower: FolderFollower | undefined;
  let hasStarted = $state(false);
  let stagePane: StagePane;
  let dockPx = $state(0);
  let keyboardPx = $state(0);

  async function start(): Promise<unknown> {
    if (!folder) return doc.start();
    const { FolderFollower } = await import("../features/folder/folder-follower");
    follower = new FolderFollower(folder, doc, notices, () => live.run());
    return follower.start();
  }

  /** On a touch screen, focus in the code would bring up the keyboard. */
  function focusForMode(): void {
    if (mode.isCodeHidden || isTouch) stagePane.focus();
    else commands.perform("focus-code");
  }

  onMount(() => watchOnScreenKeyboard(window, (coveredPx) => (keyboardPx = coveredPx)));

  onMount(() => {
    const patience = new Promise<void>((resolve) => setTimeout(resolve, FIRST_RUN_MS));
    // All else waits for the first frame, so as not to share the connection with it.
    const started = Promise.race([start(), patience]).then(() => {
      hasStarted = true;
      useFonts();
      return Promise.race([deferred.load(), patience]);
    });
    window.attacca = createRemote(
      ide,
      started.then(() => runner.ready),
    );
    void window.attacca.ready.finally(() => offlineCopy.start());
    if (!isSecureContext) notices.show(PLAIN_HTTP);
  });

  $effect(() => {
    void doc.sketch;
    untrack(() => follower?.compare());
  });
</script>

<DropZone onfiles={ide.receive} {notices} />
<Palette {commands} {notices} more={paletteEntries(ide)} />

{#snippet code()}
  <CodePane {ide} {mode} mayLoad={hasStarted} leave={() => stagePane.focus()} />
{/snippet}

{#snippet stage()}
  <StagePane bind:this={stagePane} bind:dockPx {ide} fillsScreen={mode.isOn} />
{/snippet}

<!-- What lies over the picture in performance mode stays above `--floor`. -->
<div class={["ide", { performing: mode.isOn }]} style:--keyboard="{keyboardPx}px" style:--dock="{dockPx}px">
  <div>
    <Header {ide} />
    {#each runner.status.songs as song, index (index)}<ScrubBar {runner} {song} />{/each}
  </div>
  <Panes {ide} {code} {stage} isTyping={keyboardPx > 0} />
  {#if mode.isOn}
    <PerformanceBar {mode} {commands} {notices} pressed={devices.keyboard.pressed}>
      {#snippet runKeys()}<RunKeys {runner} {commands} />{/snippet}
    </PerformanceBar>
  {/if}
</div>

<style>
  .ide {
    --covered: var(--keyboard);
    --floor: max(var(--dock), var(--covered));
    display: grid;
    height: calc(100% - var(--covered));
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  }
  .ide:has(:global(.code-keys)) {
    --covered: calc(var(--keyboard) + var(--size-control) + 8px);
  }
  /* This takes it from Tab and from screen readers, as `inert` would, but a part can opt out. */
  .performing {
    visibility: hidden;
  }
  .performing :global(:is(dialog, [popover])) {
    visibility: visible;
  }
</style>
