<script lang="ts">
  import { onMount } from "svelte";
  import { playerLink } from "./link";

  let { makeLink }: { makeLink: () => Promise<string> } = $props();
  let link = $state("");
  let message = $state("Making the link…");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      message = "The link is copied.";
    } catch {
      message = "Select the link and copy it.";
    }
  }

  onMount(async () => {
    try {
      link = await makeLink();
      await copy();
    } catch (error) {
      message = `No link could be made. ${(error as Error).message}`;
    }
  });
</script>

<strong role="status">{message}</strong>
{#if link}
  <div>
    <input readonly aria-label="Link" value={link} onfocus={(event) => event.currentTarget.select()} />
    <button class="key" onclick={copy}>Copy</button>
  </div>
  <p class="aside">
    The whole sketch is in these {link.length.toLocaleString("en")} characters, and no server sees it.
    <a href={playerLink(link)} target="_blank" rel="noopener">Open the stage alone</a>
  </p>
{/if}

<style>
  div {
    display: flex;
    gap: var(--gap);
  }
  input {
    flex: 1;
    min-width: 0;
    padding: 0 10px;
    border-radius: var(--radius);
    background: var(--well);
    font: var(--size-small) var(--font-code);
  }
</style>
