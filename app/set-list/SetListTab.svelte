<script lang="ts">
  import type { Workbench } from "../shell/workbench.svelte";

  let { workbench }: { workbench: Workbench } = $props();
</script>

{#await import("./SetListPanel.svelte") then { default: SetListPanel }}
  <SetListPanel {workbench} />
{:catch}
  <p class="aside strip">The set list could not be loaded. Check the connection, and reload the page.</p>
{/await}
