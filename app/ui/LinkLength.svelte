<script lang="ts">
  let { link, holds }: { link: string; holds: string } = $props();

  /** Many chat programs take no longer message. */
  const LONG_CHARACTERS = 2000;
</script>

It is {link.length.toLocaleString("en")} characters long, and no server sees the {holds} in it.
{#if link.length > LONG_CHARACTERS}Some chat programs cut off a link this long.{/if}
