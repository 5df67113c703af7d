<script lang="ts">
  import { flushSync, type Snippet } from "svelte";

  interface Props {
    label: string;
    /** Made afresh each time it opens. */
    children: Snippet;
  }

  let { label, children }: Props = $props();
  let dialog: HTMLDialogElement;
  let isOpen = $state(false);
  let opener: Element | null = null;
  /** A selection that is dragged out of the dialog ends in a click outside it. */
  let beganOutside = false;

  /** At once, so that the next key that is typed goes into it. */
  export function toggle(): void {
    if (dialog.open) return close();
    // Hiding a menu hands its focus to its button, which will still be there afterwards.
    for (const menu of document.querySelectorAll<HTMLElement>("[popover=auto]:popover-open"))
      menu.hidePopover();
    opener = document.activeElement;
    flushSync(() => (isOpen = true));
    dialog.showModal();
  }

  export function close(): void {
    if (!isOpen) return;
    dialog.close();
    flushSync(() => (isOpen = false));
    // A dialog gives the focus back by itself, but not to a frame.
    if (opener instanceof HTMLElement) opener.focus();
  }

  function keepEscape(event: KeyboardEvent): void {
    if (event.key !== "Escape" || event.isComposing) return;
    event.preventDefault();
    event.stopPropagation();
    close();
  }
</script>

<dialog
  bind:this={dialog}
  aria-label={label}
  onkeydown={keepEscape}
  onclose={() => dialog.open || close()}
  onpointerdown={({ target }) => (beganOutside = target === dialog)}
  onclick={({ target }) => beganOutside && target === dialog && close()}
>
  {#if isOpen}{@render children()}{/if}
</dialog>

<style>
  dialog {
    --margin: clamp(8px, 12dvh - 40px, 96px);
    box-sizing: border-box;
    width: min(46em, 100% - 16px);
    max-width: none;
    max-height: min(42em, 100dvh - 2 * var(--margin));
    margin: var(--margin) auto auto;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius-pane);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
  }
  dialog[open] {
    display: flex;
    flex-direction: column;
  }
  /* An audience may be looking at what is behind it. */
  dialog::backdrop {
    background: none;
  }
</style>
