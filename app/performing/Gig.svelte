<script lang="ts">
  import type { Workbench } from "../shell/workbench.svelte";

  let { workbench }: { workbench: Workbench } = $props();
</script>

{void workbench}
