<script lang="ts">
  import type { Snippet } from "svelte";
  import { deferred, type DeferredParts } from "./deferred.svelte";

  let { children }: { children: Snippet<[DeferredParts]> } = $props();
  void deferred.load();
</script>

{#if deferred.parts === "failed"}
  <p class="aside" role="alert">This part could not be loaded. Check the connection, and reload the page.</p>
{:else if deferred.parts}
  {@render children(deferred.parts)}
{/if}
