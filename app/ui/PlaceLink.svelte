<script lang="ts">
  import { describePlace, type Place } from "./place";

  let { place, reveal }: { place: Place; reveal: (place: Place) => void } = $props();
</script>

{#if place.line !== undefined}
  <button class="clipped" title="Show in the editor" onclick={() => reveal(place)}>
    {describePlace(place)}
  </button>
{/if}

<style>
  button {
    flex: none;
    max-width: 22ch;
    color: var(--muted);
    font: var(--size-small) / 1.5 var(--font-code);
    text-decoration: underline var(--line-strong);
    text-underline-offset: 3px;
  }
  button:hover {
    color: var(--accent);
  }
</style>
