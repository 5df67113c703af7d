<script lang="ts">
  import { tick } from "svelte";
  import type { Draft } from "../../document/library/draft-record";
  import { readThumbnail } from "../../document/library/store";
  import type { SketchDocument } from "../../document/sketch-document.svelte";
  import { TITLE_CHARACTERS, titleOf } from "../../document/sketch/sketch";
  import Icon from "../../ui/Icon.svelte";
  import type { LibraryActions } from "./library-actions";

  interface Props {
    doc: SketchDocument;
    actions: LibraryActions;
    draft: Draft;
    choose: () => void;
  }

  let { doc, actions, draft, choose }: Props = $props();

  const dates = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
  const id = $derived(draft.id);
  const title = $derived(titleOf(draft));
  let typed = $state<string>();
  let opener = $state<HTMLElement>();
  let thumbnail = $state<string>();

  $effect(() => {
    void doc.library.history.pictures;
    const address = readThumbnail(id).then(
      (picture) => (thumbnail = picture && URL.createObjectURL(picture)),
      () => undefined,
    );
    return () => void address.then((made) => made && URL.revokeObjectURL(made));
  });

  function rename(event: Event): void {
    event.preventDefault();
    if (typed !== undefined && typed !== title) void actions.rename(id, typed);
    // Taking the field away blurs it in the middle of rendering, where state must not change.
    queueMicrotask(() => {
      typed = undefined;
      if (event.type !== "blur") void tick().then(() => opener?.focus());
    });
  }

  function cancel(event: KeyboardEvent): void {
    if (event.key !== "Escape") return;
    typed = title;
    rename(event);
  }
</script>

<li>
  {#if typed === undefined}
    <button bind:this={opener} class="choice" aria-current={id === doc.sketch.id} onclick={choose}>
      <span class="picture">
        {#if thumbnail}<img src={thumbnail} alt="" />{/if}
      </span>
      <span class="clipped title">{title}</span>
      <span class="aside clipped">{dates.format(draft.savedAtMs)}</span>
    </button>
    <span class="actions">
      <button class="quiet" aria-label="Rename {title}" title="Rename" onclick={() => (typed = title)}>
        <Icon name="rename" />
      </button>
      <button class="quiet" aria-label="Duplicate {title}" onclick={() => actions.duplicate(draft)}>
        Copy
      </button>
      <button class="quiet" aria-label="Download {title}" onclick={() => actions.download(draft)}>Zip</button>
      <button
        class="quiet delete"
        aria-label="Delete {title}"
        title="Delete"
        onclick={() => actions.delete(draft)}
      >
        <Icon name="close" />
      </button>
    </span>
  {:else}
    <form onsubmit={rename}>
      <input
        class="field"
        aria-label="Title"
        maxlength={TITLE_CHARACTERS}
        bind:value={typed}
        onblur={() => queueMicrotask(() => rename(new Event("blur")))}
        onkeydown={cancel}
        {@attach (field) => field.select()}
      />
    </form>
  {/if}
</li>

<style>
  /* The button is the whole row, and the actions lie over its last line. */
  li,
  .choice {
    display: grid;
    border-radius: var(--radius);
  }
  li {
    grid-template: auto auto var(--size-quiet) / auto minmax(0, 1fr);
    column-gap: 10px;
  }
  .choice {
    grid-area: 1 / 1 / -1 / -1;
    grid-template: subgrid / subgrid;
    text-align: left;
  }
  .choice:focus-visible {
    outline-offset: 3px;
  }
  .choice:hover .title,
  .choice[aria-current="true"] .title {
    color: var(--accent);
  }
  .choice[aria-current="true"] .picture {
    outline: 2px solid var(--accent);
  }
  .picture {
    grid-row: span 3;
    align-self: center;
    overflow: hidden;
    width: 96px;
    height: 60px;
    border-radius: var(--radius);
    outline: 1px solid var(--line);
    background: var(--well);
  }
  img {
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  .title {
    font-weight: 600;
  }
  .actions {
    display: flex;
    grid-area: 3 / 2;
    justify-self: start;
    margin-left: -5px;
  }
  form {
    display: flex;
    grid-area: 1 / 1 / -1 / -1;
    align-items: center;
    min-height: 60px;
  }
</style>
