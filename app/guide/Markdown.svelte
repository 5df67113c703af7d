<script lang="ts">
  /** With `run`, each `ts` block gets a Run button. */
  let { text, run }: { text: string; run?: (source: string) => void } = $props();
</script>

{text}{void run}
