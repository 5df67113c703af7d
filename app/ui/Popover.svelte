<script lang="ts">
  import type { Snippet } from "svelte";
  import { innerHeight, innerWidth } from "svelte/reactivity/window";

  interface Props {
    label: string;
    buttonClass?: string;
    /** In pixels at the usual text size, if the window has room. */
    width?: number;
    /** Whether it reaches left from its button, and not right. */
    endsAtButton?: boolean;
    button: Snippet;
    /** Made afresh each time it opens, and given the function that closes it. */
    children: Snippet<[close: () => void]>;
  }

  let { label, buttonClass = "key", width = 340, endsAtButton = false, button, children }: Props = $props();
  const id = $props.id();

  let opener: HTMLElement;
  let popover: HTMLElement;
  let isOpen = $state(false);
  let openerHeight = $state(0);

  /** The button's place, measured again when the window or the text changes its size. */
  const box = $derived.by(() => {
    void [innerWidth.current, innerHeight.current, openerHeight];
    return isOpen ? opener.getBoundingClientRect() : new DOMRect();
  });
  const opensUpward = $derived(box.top > innerHeight.current! - box.bottom);

  function beforeToggle({ newState }: ToggleEvent): void {
    isOpen = newState === "open";
    // The browser would do this only after the focused content has gone.
    if (!isOpen && popover.contains(document.activeElement)) opener.focus();
  }

  function takeFocus(): void {
    if (isOpen && !popover.contains(document.activeElement)) popover.focus();
  }

  /** Closes it when the focus leaves, so that it does not cover the control that Tab went to. */
  function closeIfLeft({ relatedTarget: next }: FocusEvent): void {
    if (next instanceof Node && next !== opener && !popover.contains(next)) queueMicrotask(close);
  }

  const close = (): void => void (isOpen && popover.hidePopover());
</script>

<!-- A click on the stage never reaches this page, but it takes the focus. -->
<svelte:window onblur={() => document.activeElement instanceof HTMLIFrameElement && close()} />

<button
  bind:this={opener}
  bind:offsetHeight={openerHeight}
  class={buttonClass}
  popovertarget={id}
  aria-haspopup="dialog"
  aria-label={label}
  title={label}
>
  {@render button()}
</button>
<div
  bind:this={popover}
  {id}
  popover="auto"
  role="dialog"
  tabindex="-1"
  aria-label={label}
  class={{ opensUpward }}
  onbeforetoggle={beforeToggle}
  ontoggle={takeFocus}
  onfocusout={closeIfLeft}
  style:--wanted="{width}px"
  style:--start={endsAtButton ? `${box.right}px - var(--width)` : `${box.left}px`}
  style:--taken="{opensUpward ? innerHeight.current! - box.top : box.bottom}px"
>
  {#if isOpen}{@render children(close)}{/if}
</div>

<style>
  div {
    --width: min(var(--wanted) * var(--scale), 100% - 2 * var(--gap));
    inset: calc(var(--taken) + var(--gap)) auto auto;
    left: clamp(var(--gap), var(--start), 100% - var(--width) - var(--gap));
    box-sizing: border-box;
    width: var(--width);
    max-height: calc(100% - var(--taken) - 2 * var(--gap));
    margin: 0;
    padding: 14px;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-pane);
    background: var(--surface);
    box-shadow: var(--shadow);
    outline: none;
    color: var(--text);
  }
  .opensUpward {
    top: auto;
    bottom: calc(var(--taken) + var(--gap));
  }
  div:popover-open {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px;
  }
</style>
