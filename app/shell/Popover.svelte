<script lang="ts">
  import type { Snippet } from "svelte";

  interface Props {
    label: string;
    buttonClass?: string;
    /** In pixels, if the window has room. */
    width?: number;
    /** Whether it reaches left from its button, and not right. */
    endsAtButton?: boolean;
    button: Snippet;
    /** Made afresh each time it opens, and given the function that closes it. */
    children: Snippet<[close: () => void]>;
  }

  let { label, buttonClass = "key", width = 340, endsAtButton = false, button, children }: Props = $props();
  const id = $props.id();

  const MARGIN_PX = 8;

  let opener: HTMLElement;
  let popover: HTMLElement;
  let isOpen = $state(false);
  let left = $state(0);
  let top = $state(0);

  function toggle(event: ToggleEvent): void {
    isOpen = event.newState === "open";
    const box = opener.getBoundingClientRect();
    left = Math.max(
      MARGIN_PX,
      Math.min(endsAtButton ? box.right - width : box.left, innerWidth - width - MARGIN_PX),
    );
    top = box.bottom + MARGIN_PX;
  }

  const close = (): void => popover.hidePopover();
</script>

<!-- A click on the stage never reaches this page, but it takes the focus. -->
<svelte:window onblur={() => document.activeElement instanceof HTMLIFrameElement && close()} />

<button bind:this={opener} class={buttonClass} popovertarget={id} aria-label={label} title={label}>
  {@render button()}
</button>
<div
  bind:this={popover}
  {id}
  popover="auto"
  role="dialog"
  aria-label={label}
  onbeforetoggle={toggle}
  style:width="min({width}px, 100% - {2 * MARGIN_PX}px)"
  style:inset="{top}px auto auto {left}px"
  style:max-height="calc(100% - {top + MARGIN_PX}px)"
>
  {#if isOpen}{@render children(close)}{/if}
</div>

<style>
  div {
    box-sizing: border-box;
    margin: 0;
    padding: 14px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-pane);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
  }
  div:popover-open {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }
</style>
