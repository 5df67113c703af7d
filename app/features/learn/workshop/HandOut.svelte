<script lang="ts">
  import type { Shared } from "../../../document/link/link";
  import { copyText } from "../../../ui/copy-text";
  import { saveFile } from "../../../ui/files/save-file";
  import LinkLength from "../../../ui/LinkLength.svelte";
  import { handoutFile } from "./handout-file";
  import type { Workshop } from "./workshop";
  import { writeWorkshopLink } from "./workshop-link";

  let { workshop }: { workshop: Workshop } = $props();
  let shared = $state.raw<Shared>();
  let message = $state("");

  async function copyLink(): Promise<void> {
    try {
      shared = await writeWorkshopLink(workshop.handout, location.href);
      message = await copyText("link", shared.link);
    } catch (error) {
      message = `No link could be made. ${(error as Error).message}`;
    }
  }

  async function download(): Promise<void> {
    try {
      const file = await handoutFile(workshop);
      saveFile(file.name, file);
    } catch (error) {
      message = `No file could be made. ${(error as Error).message}`;
    }
  }
</script>

<div class="buttons">
  <button class="key" onclick={copyLink}>Copy link</button>
  <button class={["key", { lit: shared?.leftOut.length }]} onclick={download}>Download</button>
</div>
<strong role="status" class={{ unseen: !message }}>{message}</strong>
{#if shared}
  <input
    class="field"
    aria-label="The workshop's link"
    readonly
    value={shared.link}
    onfocus={(event) => event.currentTarget.select()}
  />
  <p class="aside"><LinkLength link={shared.link} holds="workshop" /></p>
  {#if shared.leftOut.length > 0}
    <p class="aside left-out">
      These files did not fit: {shared.leftOut.join(", ")}. The download has everything.
    </p>
  {/if}
{/if}

<style>
  .left-out {
    color: var(--warning);
  }
</style>
