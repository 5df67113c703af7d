<script lang="ts">
  import { innerWidth } from "svelte/reactivity/window";
  import { titleOf } from "../../document/sketch/sketch";
  import Export from "../../features/export/Export.svelte";
  import PerformMenu from "../../features/perform/PerformMenu.svelte";
  import Transport from "../../features/transport/Transport.svelte";
  import Icon from "../../ui/Icon.svelte";
  import Popover from "../../ui/Popover.svelte";
  import { isTouch } from "../../ui/touch";
  import Wordmark from "../../ui/Wordmark.svelte";
  import type { IdeParts } from "../ide-parts";
  import WithParts from "../WithParts.svelte";
  import { phone } from "./phone.svelte";

  let { ide }: { ide: IdeParts } = $props();
  const { actions, appearance, commands, doc, exporter, guide, notices, runner } = $derived(ide);
  const title = $derived(titleOf(doc.sketch));
  const picture = (maxWidth: number): Promise<Blob | undefined> | undefined =>
    runner.playing && runner.capture.picture(maxWidth);

  /** The extra width that the larger buttons of a touch screen take. */
  const touchPx = isTouch ? 60 : 0;
  /** The window's width, divided by the text's scale. A media query would not know that scale. */
  const roomPx = $derived((innerWidth.current! - touchPx) / appearance.scale);
  const twoRows = $derived(!phone.isIt && (innerWidth.current! < 960 || roomPx < 720));
  const tight = $derived(roomPx < (twoRows ? 700 : 1270));
  const hidesBeats = $derived(roomPx < (twoRows ? 600 : 1100));
  const tighter = $derived(phone.isIt || roomPx < (twoRows ? 600 : 1000));
</script>

<svelte:head><title>{title} · Attacca</title></svelte:head>

<header class={{ twoRows, tight, hidesBeats, tighter, phone: phone.isIt, spare: phone.isSpare }}>
  <div>
    <h1 class:unseen={tighter}><Wordmark /></h1>
    <Popover label="Open" width={1500}>
      {#snippet button()}Open <Icon name="down" />{/snippet}
      {#snippet children(close)}<WithParts>
          {#snippet children({ OpenList })}<OpenList
              {doc}
              startSketch={ide.view.startSketch}
              {actions}
              {notices}
              {picture}
              receive={ide.receive}
              {close}
            />{/snippet}
        </WithParts>{/snippet}
    </Popover>
    <button class="key" aria-expanded={guide.page !== undefined} onclick={() => guide.toggle()}>Learn</button>
  </div>
  <Transport {runner} {commands} />
  <div class="end">
    <PerformMenu {commands} />
    <Export {exporter}>
      {#snippet menu(close)}<WithParts>
          {#snippet children({ ExportMenu })}<ExportMenu {exporter} {close} />{/snippet}
        </WithParts>{/snippet}
    </Export>
    <Popover label="Share">
      {#snippet button()}<Icon name="share" /> <span class="word">Share</span>{/snippet}
      <WithParts>
        {#snippet children({ ShareLink })}<ShareLink
            {doc}
            download={() => void actions.download(doc.sketch)}
          />{/snippet}
      </WithParts>
    </Popover>
    <Popover label="Options">
      {#snippet button()}<Icon name="options" />{/snippet}
      <WithParts>{#snippet children({ Options })}<Options {ide} />{/snippet}</WithParts>
    </Popover>
    {#if phone.isIt}
      <button
        class="key more"
        aria-label="More"
        aria-expanded={phone.showsAll}
        onclick={() => (phone.showsAll = !phone.showsAll)}
      >
        <Icon name={phone.showsAll ? "up" : "more"} />
      </button>
    {/if}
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
  /* The first row is the same whether or not the rest is shown. */
  .phone {
    flex-wrap: wrap;
    gap: 0 4px;
    padding-block: 3px;
  }
  .phone > :global(div) {
    display: contents;
  }
  .phone > :global(div > :not([popover], h1)) {
    flex: 1 0 auto;
    justify-content: center;
    margin: 3px 0;
  }
  .phone > :global(div > .key) {
    padding-inline: 8px;
  }
  .phone::after {
    flex: 100%;
    order: 1;
    content: "";
  }
  .phone .end > :global(:not([popover], .more, [aria-label="Share"], .recording)),
  .phone :global(.transport > :not(.run, [aria-label="Stop"])) {
    order: 2;
  }
  .phone :global(.transport > :not(.key)) {
    order: 3 !important;
  }
  .spare .end > :global(:not([popover], .more, [aria-label="Share"], .recording)),
  .spare :global(.transport > :not(.run, [aria-label="Stop"])) {
    display: none;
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
