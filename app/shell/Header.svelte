<script lang="ts">
  import Export from "../export/Export.svelte";
  import { getGuide } from "../guide/guide.svelte";
  import OpenList from "../library/OpenList.svelte";
  import { titleOf } from "../library/sketch";
  import ShareLink from "../sharing/ShareLink.svelte";
  import Transport from "../transport/Transport.svelte";
  import Icon from "./Icon.svelte";
  import Options from "./Options.svelte";
  import Popover from "./Popover.svelte";
  import Wordmark from "./Wordmark.svelte";
  import type { Workbench } from "./workbench.svelte";

  let { workbench }: { workbench: Workbench } = $props();
  const guide = getGuide();
  const title = $derived(titleOf(workbench.sketch));
</script>

<svelte:head><title>{title} · Attacca</title></svelte:head>

<header>
  <div>
    <h1><Wordmark /></h1>
    <Popover label="Open" width={420}>
      {#snippet button()}Open <Icon name="down" />{/snippet}
      {#snippet children(close)}<OpenList {workbench} {close} />{/snippet}
    </Popover>
    <button class="key" aria-expanded={guide.page !== undefined} onclick={() => guide.toggle()}>Learn</button>
  </div>
  <Transport {workbench} />
  <div class="end">
    <Export {workbench} />
    <Popover label="Share">
      {#snippet button()}<Icon name="share" /> <span class="word">Share</span>{/snippet}
      <ShareLink {workbench} />
    </Popover>
    <Popover label="Options">
      {#snippet button()}<Icon name="options" />{/snippet}
      <Options {workbench} />
    </Popover>
  </div>
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    gap: var(--gap) 16px;
    padding: 10px var(--gap);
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
  /* A second row would take room from the stage, and so change the picture that is being recorded. */
  @media (width < 1160px) {
    .word,
    header:has(:global(.recording)) h1 {
      display: none;
    }
  }
</style>
