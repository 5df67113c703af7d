<script lang="ts">
  import { onMount } from "svelte";
  import type { OfflineCopy } from "./offline-copy.svelte";
  import { PLAIN_HTTP } from "./plain-http";

  let { copy }: { copy: OfflineCopy } = $props();
  const { state } = $derived(copy);
  const id = $props.id();

  // A sketch may have loaded a library since it was last asked.
  onMount(() => void (state.kind === "ready" && copy.prepare()));
</script>

<section aria-labelledby={id}>
  <h2 {id} class="caption">Offline</h2>
  <p class="aside" role="status">
    {#if state.kind === "unavailable"}
      {isSecureContext
        ? "This browser has no service workers here, so Attacca needs its server."
        : PLAIN_HTTP.text}
    {:else if state.kind === "preparing"}
      Storing the playground in this browser…
    {:else if state.kind === "failed"}
      {state.why}
    {:else if state.kind === "fetching"}
      Fetching the SoundFont and the large libraries…
    {:else if state.kind === "ready" && state.missingBytes > 0}
      The playground works offline, but for the SoundFont and the large libraries that you have not used yet.
    {:else}
      Everything works offline.
    {/if}
  </p>
  {#if state.kind === "failed"}
    <button class="key" onclick={() => copy.prepare()}>Try again</button>
  {:else if state.kind === "fetching"}
    <progress aria-label="Fetching for offline use" value={state.fraction}></progress>
  {:else if state.kind === "ready" && state.missingBytes > 0}
    <button class="key" onclick={() => copy.fetchEverything()}>
      Fetch everything ({Math.ceil(state.missingBytes / 1e6)} MB)
    </button>
  {/if}
</section>

<style>
  section {
    display: grid;
    gap: 6px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
  progress {
    width: 100%;
  }
</style>
