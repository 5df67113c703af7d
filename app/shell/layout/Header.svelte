<script lang="ts">
  import { innerWidth } from "svelte/reactivity/window";
  import { getAppearance } from "../../features/appearance/appearance.svelte";
  import Export from "../../features/export/Export.svelte";
  import { getGuide } from "../../features/learn/guide.svelte";
  import { titleOf } from "../../document/sketch/sketch";
  import Transport from "../../features/transport/Transport.svelte";
  import Icon from "../../ui/Icon.svelte";
  import PerformMenu from "../../features/perform/PerformMenu.svelte";
  import Popover from "../../ui/Popover.svelte";
  import WithParts from "../WithParts.svelte";
  import Wordmark from "../../ui/Wordmark.svelte";
  import type { Workbench } from "../../document/sketch-document.svelte";

  let { workbench }: { workbench: Workbench } = $props();
  const guide = getGuide();
  const title = $derived(titleOf(workbench.sketch));

  const appearance = getAppearance();
  /** What the larger buttons of a touch screen take on top. */
  const touchPx = matchMedia("(pointer: coarse)").matches ? 60 : 0;
  /** The window's width as the text feels it. A media query would not know the text's size. */
  const roomPx = $derived((innerWidth.current! - touchPx) / appearance.scale);
  const twoRows = $derived(innerWidth.current! < 960 || roomPx < 720);
  const tight = $derived(roomPx < (twoRows ? 700 : 1270));
  const hidesBeats = $derived(roomPx < (twoRows ? 600 : 1100));
  const tighter = $derived(roomPx < (twoRows ? 600 : 1000));
</script>

<svelte:head><title>{title} · Attacca</title></svelte:head>

<header class={{ twoRows, tight, hidesBeats, tighter }}>
  <div>
    <h1 class:unseen={tighter}><Wordmark /></h1>
    <Popover label="Open" width={1500}>
      {#snippet button()}Open <Icon name="down" />{/snippet}
      {#snippet children(close)}<WithParts>
          {#snippet children({ OpenList })}<OpenList {workbench} {close} />{/snippet}
        </WithParts>{/snippet}
    </Popover>
    <button class="key" aria-expanded={guide.page !== undefined} onclick={() => guide.toggle()}>Learn</button>
  </div>
  <Transport {workbench} />
  <div class="end">
    <PerformMenu commands={workbench.commands} />
    <Export {workbench} />
    <Popover label="Share">
      {#snippet button()}<Icon name="share" /> <span class="word">Share</span>{/snippet}
      <WithParts>{#snippet children({ ShareLink })}<ShareLink {workbench} />{/snippet}</WithParts>
    </Popover>
    <Popover label="Options">
      {#snippet button()}<Icon name="options" />{/snippet}
      <WithParts>{#snippet children({ Options })}<Options {workbench} />{/snippet}</WithParts>
    </Popover>
  </div>
</header>

<style>
  header {
    display: flex;
    gap: var(--gap) 16px;
    padding: calc(var(--gap) + 2px) var(--gap);
  }
  div {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 5px;
  }
  .end {
    justify-content: end;
  }
  h1 {
    margin: 0 14px 2px 10px;
  }
  .twoRows {
    flex-wrap: wrap;
    column-gap: 5px;
  }
  .twoRows > :global(.transport) {
    flex: 100%;
    flex-wrap: wrap;
    order: 1;
    justify-content: center;
  }
  .tight h1 {
    --height: 20px;
    margin: 0 8px 2px 6px;
  }
  /* A second row would take room from the stage, and so change the picture that is being recorded. */
  header:is(.tight, :has(:global(.recording))) :global(:is(.word, .detail)),
  .tight:has(:global(.recording)) h1,
  .hidesBeats :global(.beats),
  .tighter :global(.extra) {
    display: none;
  }
</style>
