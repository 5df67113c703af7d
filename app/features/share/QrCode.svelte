<script lang="ts">
  let { text }: { text: string } = $props();

  /** What the largest QR code holds. */
  const MOST_CHARACTERS = 2953;

  const pathOf = (rows: boolean[][]): string =>
    rows.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ""))).join("");
</script>

{#if text.length > MOST_CHARACTERS}
  <p class="aside">
    This link is too long for a QR code, which holds {MOST_CHARACTERS.toLocaleString("en")} characters.
  </p>
{:else}
  {#await import("uqr") then { encode }}
    {@const { data, size } = encode(text, { ecc: "L", border: 4 })}
    <svg
      viewBox="0 0 {size} {size}"
      role="img"
      aria-label="QR code of the player's link"
      shape-rendering="crispEdges"
    >
      <path d={pathOf(data)} />
    </svg>
  {:catch}
    <p class="aside">The QR code could not be loaded.</p>
  {/await}
{/if}

<style>
  svg {
    width: 100%;
    border-radius: var(--radius);
    background: white;
    fill: black;
  }
</style>
