<script lang="ts">
  import { onMount } from "svelte";
  import { embedSnippet, playerLink, type Shared } from "../../document/link/link";
  import type { SketchDocument } from "../../document/sketch-document.svelte";
  import { titleOf } from "../../document/sketch/sketch";
  import { copyText } from "../../ui/copy-text";
  import LinkLength from "../../ui/LinkLength.svelte";
  import QrCode from "./QrCode.svelte";

  interface Props {
    doc: SketchDocument;
    /** Offers the sketch as a zip. */
    download: () => void;
  }

  let { doc, download }: Props = $props();

  let shared = $state.raw<Shared>();
  let message = $state("Making the link…");
  let showsCode = $state(false);

  async function copy(what: string, text: string): Promise<void> {
    message = await copyText(what, text);
  }

  onMount(async () => {
    try {
      shared = await doc.share();
      await copy("link", shared.link);
    } catch (error) {
      message = `No link could be made. ${(error as Error).message}`;
    }
  });
</script>

{#snippet field(label: string, what: string, text: string)}
  <label class="caption" for="share-{label}">{label}</label>
  <div class="row">
    <input
      id="share-{label}"
      class="field"
      readonly
      value={text}
      onfocus={(event) => event.currentTarget.select()}
    />
    <button class="key" aria-label="Copy the {what}" onclick={() => copy(what, text)}>Copy</button>
  </div>
{/snippet}

<strong role="status">{message}</strong>
{#if shared}
  {@const { link, leftOut } = shared}
  {@render field("Link", "link", link)}
  <p class="aside">
    <LinkLength {link} holds="sketch" />
    <a href={playerLink(link)} target="_blank" rel="noopener">Open the stage alone</a>
  </p>
  {#if leftOut.length > 0}
    <p class="aside left-out">
      These assets did not fit: {leftOut.join(", ")}. Send the zip instead, which has everything.
    </p>
  {/if}
  {@render field("Embed", "embed code", embedSnippet(link, titleOf(doc.sketch)))}
{/if}
<div class="row">
  <button class={["key", { lit: shared?.leftOut.length }]} onclick={download}> Download a zip </button>
  {#if shared}<button class="key" aria-expanded={showsCode} onclick={() => (showsCode = !showsCode)}>
      QR code
    </button>{/if}
</div>
{#if shared && showsCode}<QrCode text={playerLink(shared.link)} />{/if}

<style>
  .row {
    display: flex;
    gap: var(--gap);
  }
  label {
    margin-bottom: -6px;
  }
  input {
    font: var(--size-small) var(--font-code);
  }
  .left-out {
    color: var(--warning);
    overflow-wrap: anywhere;
  }
</style>
