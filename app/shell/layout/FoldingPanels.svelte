<script lang="ts">
  import Icon from "../../ui/Icon.svelte";
  import type { IdeParts } from "../ide-parts";
  import Panels from "./Panels.svelte";

  let { ide, isFolded = $bindable() }: { ide: IdeParts; isFolded: boolean } = $props();
  const label = $derived(isFolded ? "Unfold the panels" : "Fold the panels away");

  function showTab({ target }: Event): void {
    const tab = target instanceof Element && target.closest("[role=tab]");
    if (!tab) return;
    tab.scrollIntoView({ block: "nearest", inline: "nearest" });
    if (isFolded) isFolded = false;
  }
</script>

<div class:folded={isFolded} onclickcapture={showTab}>
  <Panels {ide} />
  <button class="quiet" aria-label={label} title={label} onclick={() => (isFolded = !isFolded)}>
    <Icon name={isFolded ? "up" : "down"} />
  </button>
</div>

<style>
  div {
    position: relative;
    height: 100%;
  }
  div > :global(.pane > .strip) {
    padding-right: calc(var(--size-quiet) + var(--gap));
  }
  /* A shade at the end says that there are more tabs. The cover scrolls with them, and hides it at the last. */
  div > :global(.pane > .strip [role="tablist"]) {
    background:
      linear-gradient(var(--surface) 0 0) right / 1.5em no-repeat local,
      linear-gradient(to left, var(--hover), transparent) right / 1.5em no-repeat;
  }
  .folded {
    margin-top: var(--gap);
    height: auto;
  }
  .folded :global([role="tabpanel"]) {
    display: none;
  }
  button {
    position: absolute;
    top: calc((var(--size-strip) - var(--size-quiet)) / 2);
    right: 4px;
    padding: 0;
  }
</style>
