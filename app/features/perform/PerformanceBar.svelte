<script lang="ts">
  import { onMount, type Snippet } from "svelte";
  import type { StageKey } from "../../../sandbox/protocol/reports";
  import type { Commands } from "../../ui/commands/commands.svelte";
  import Icon from "../../ui/Icon.svelte";
  import type { Notices } from "../../ui/notices.svelte";
  import type { PerformanceMode } from "./performance-mode.svelte";
  import PerformMenu from "./PerformMenu.svelte";

  interface Props {
    mode: PerformanceMode;
    commands: Commands;
    notices: Notices;
    /** The keys that are down. */
    pressed: StageKey[];
    /** The buttons that run and stop. */
    runKeys: Snippet;
  }

  let { mode, commands, notices, pressed, runKeys }: Props = $props();
  const AWAKE_MS = 4_000;

  const count = $derived(notices.all.length);
  let isAwake = $state(true);
  let timer: ReturnType<typeof setTimeout> | undefined;

  function wake(): void {
    isAwake = true;
    clearTimeout(timer);
    timer = setTimeout(() => (isAwake = false), AWAKE_MS);
  }

  onMount(() => {
    wake();
    return () => clearTimeout(timer);
  });
  // Whoever presses Escape outside the code may be looking for the way out.
  $effect(() => {
    if (pressed.some(({ key, inTextField }) => key === "Escape" && !inTextField)) wake();
  });
  $effect(() => {
    if (count === 0) mode.showsNotices = false;
  });
</script>

<svelte:document onfullscreenchange={wake} />

{#snippet withKeys(id: string, label: string)}
  <button class="key" onclick={() => commands.perform(id)}>
    {label} <kbd class="aside">{commands.keysOf(id)}</kbd>
  </button>
{/snippet}

<section aria-label="Performance" class:awake={isAwake} onpointermove={wake}>
  <div>
    {@render runKeys()}
    <PerformMenu {commands} />
    <button class="key" aria-label="All commands" onclick={() => commands.perform("palette")}>
      <Icon name="search" />
    </button>
    {#if mode.fullScreen.isPossible && !mode.fullScreen.isOn}
      <button class="key" onclick={() => mode.fullScreen.set(true)}>Full screen</button>
    {/if}
    {@render withKeys("hide-code", mode.isCodeHidden ? "Show code" : "Hide code")}
    {@render withKeys("performance-mode", "Leave")}
  </div>
  {#if count > 0}
    <button
      class="key count"
      aria-label="{count} {count === 1 ? 'notice' : 'notices'}"
      aria-expanded={mode.showsNotices}
      onclick={() => (mode.showsNotices = !mode.showsNotices)}
    >
      <Icon name="notice" />{count}
    </button>
  {/if}
  <button class="key handle" aria-label="Show the controls" onclick={wake}><Icon name="more" /></button>
</section>

<style>
  section,
  div {
    display: flex;
    align-items: end;
    justify-content: end;
    gap: 5px;
  }
  section {
    position: fixed;
    z-index: 4;
    right: var(--gap);
    bottom: calc(var(--floor) + var(--gap));
    margin-left: var(--gap);
    visibility: visible;
    pointer-events: none;
  }
  section > button {
    background: var(--backing);
    pointer-events: auto;
  }
  /* A touch must not press what cannot be seen, but Tab finds it. */
  div {
    flex-wrap: wrap;
    opacity: 0;
    transition: opacity 300ms;
  }
  .awake div,
  div:has(:global(:focus-visible, :popover-open)) {
    opacity: 1;
    pointer-events: auto;
  }
  .handle {
    opacity: 0.35;
    transition: opacity 300ms;
  }
  .awake .handle,
  .handle:focus-visible {
    opacity: 1;
  }
  .count {
    color: var(--warning);
  }
  kbd {
    font-weight: 400;
  }
  div :global(.detail) {
    display: none;
  }
  @media (hover: none) {
    kbd {
      display: none;
    }
  }
</style>
