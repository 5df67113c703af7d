<script lang="ts">
  import { onMount, untrack } from "svelte";
  import type { Library } from "../../document/library/library.svelte";
  import type { SketchDocument } from "../../document/sketch-document.svelte";
  import Icon from "../../ui/Icon.svelte";
  import type { Notices } from "../../ui/notices.svelte";
  import DraftRow from "./DraftRow.svelte";
  import type { LibraryActions } from "./library-actions";
  import { matching } from "./search";

  interface Props {
    doc: SketchDocument;
    actions: LibraryActions;
    notices: Notices;
    /** Takes a picture of the stage, if a run is in charge. */
    picture: (maxWidth: number) => Promise<Blob | undefined> | undefined;
    /** Opens files that were chosen. */
    receive: (files: File[]) => void;
    startSketch: () => void;
    close: () => void;
  }

  let { doc, actions, notices, picture, receive, startSketch, close }: Props = $props();

  const THUMBNAIL_WIDTH = 240;

  const { library } = $derived(doc);
  let stored = $state.raw<Awaited<ReturnType<Library["list"]>>>({ drafts: [], unreadable: [] });
  let query = $state("");
  let chooser: HTMLInputElement;
  let found: HTMLElement;
  const drafts = $derived(matching(stored.drafts, query));

  const gallery = import("./gallery/Gallery.svelte");
  /** On a touch screen, focus in the field would cover the pictures with a keyboard. */
  const hasMouse = matchMedia("(pointer: fine)").matches;

  // This list covers the notices, so it repeats the latest one that came since it opened, such as an Undo.
  const earlier = untrack(() => notices.all);
  const recent = $derived(notices.all.filter((each) => !earlier.includes(each)));

  $effect(() => {
    void library.changes;
    void library.list().then((listed) => (stored = listed));
  });

  // Reading the stage's pixels can hold up the music, so it waits until the user looks at the library.
  onMount(async () => {
    const { id, origin } = doc.sketch;
    const taken = origin === "draft" && (await picture(THUMBNAIL_WIDTH));
    if (taken) await library.history.setThumbnail(id, taken);
  });

  function choose(id: string): void {
    void doc.openById(id);
    close();
  }

  function leaveSearch(event: KeyboardEvent): void {
    const first = found.querySelector<HTMLElement>(".choice");
    if (event.isComposing || !first) return;
    if (event.key === "ArrowDown") first.focus();
    else if (event.key === "Enter" && query.trim()) first.click();
    else return;
    event.preventDefault();
  }

  /** A deleted row would take the focus with it, whether it has gone already or is about to. */
  function catchFocus(button: HTMLElement): void {
    if (document.activeElement?.matches("body, .delete")) button.focus();
  }

  function act(topic: string): void {
    found.focus();
    notices.act(topic);
  }

  function importChosen(): void {
    receive([...(chooser.files ?? [])]);
    close();
  }

  function openNew(): void {
    close();
    startSketch();
  }
</script>

<div class="library">
  <div class="row top">
    <!-- svelte-ignore a11y_autofocus -->
    <input
      class="field"
      type="search"
      aria-label="Search"
      placeholder="Search titles and code"
      autofocus={hasMouse}
      bind:value={query}
      onkeydown={leaveSearch}
    />
    <button class="key" onclick={openNew}>
      <Icon name="add" /> New sketch
    </button>
    <button class="key" title="A zip, or .ts and .js files" onclick={() => chooser.click()}>Import…</button>
    <input bind:this={chooser} type="file" multiple hidden onchange={importChosen} />
    <button class="key close" aria-label="Close" title="Close" onclick={close}><Icon name="close" /></button>
  </div>

  <div class="found" tabindex="-1" bind:this={found}>
    {#if stored.drafts.length + stored.unreadable.length > 0}
      <div class="drafts">
        <div class="row heading">
          <h2 class="caption">Your sketches</h2>
          {#if drafts.length > 0}
            <button class="quiet" onclick={() => actions.download()}>Download all</button>
          {/if}
        </div>
        {#if drafts.length > 0}
          <ul aria-label="Your sketches">
            {#each drafts as draft (draft.id)}
              <DraftRow {doc} {actions} {draft} choose={() => choose(draft.id)} />
            {/each}
          </ul>
          {#if !library.isPersistent}
            <p class="aside">This browser may clear them when it needs room, so download what matters.</p>
          {/if}
        {:else if stored.drafts.length > 0}
          <p class="aside">None of yours has those words.</p>
        {/if}
        {#each [["damaged", "are damaged"], ["newer", "need a newer version of Attacca"]] as [kind, words] (kind)}
          {@const count = stored.unreadable.filter((each) => each === kind).length}
          {#if count > 0}<p class="aside">
              Stored sketches that {words}, and are left untouched: {count}.
            </p>{/if}
        {/each}
      </div>
    {/if}
    <div class="examples">
      {#await gallery then { default: Gallery }}
        <Gallery {query} openId={doc.sketch.id} {choose} />
      {:catch}
        <p class="aside" role="alert">The examples could not be loaded. Check the connection, and reload.</p>
      {/await}
    </div>
  </div>

  {#each recent.slice(-1) as notice (notice.topic)}
    <div class="row notice">
      <p>{notice.text}</p>
      {#if notice.action}
        <button class="key" onclick={() => act(notice.topic)} {@attach catchFocus}>
          {notice.action.label}
        </button>
      {/if}
    </div>
  {/each}
</div>

<style>
  :global([popover]):has(> .library) {
    grid-template-rows: minmax(0, 1fr);
    height: 100%;
  }
  .library {
    display: flex;
    flex-direction: column;
    gap: 12px;
    container: library / inline-size;
  }
  .row {
    display: flex;
    align-items: center;
    gap: 6px;
  }
  .top .field {
    max-width: 30em;
  }
  .close,
  .heading .quiet {
    margin-left: auto;
  }
  .found {
    display: flex;
    flex: 1;
    min-height: 0;
    margin: 0 -8px -8px;
    outline: none;
  }
  /* The padding is room for the outlines. */
  .drafts,
  .examples {
    overflow-y: auto;
    padding: 0 8px 8px;
  }
  .drafts {
    display: grid;
    flex: 0 0 20em;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 12px;
    margin-right: 8px;
    border-right: 1px solid var(--line);
  }
  .examples {
    flex: 1;
  }
  .heading {
    min-height: var(--size-control);
  }
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(18em, 100%), 1fr));
    gap: 12px;
    margin: 0;
    padding: 0;
  }
  .notice {
    gap: 12px;
    padding-top: 12px;
    border-top: 1px solid var(--line-strong);
  }
  .notice p {
    margin: 0;
    overflow-wrap: anywhere;
  }
  @container library (width < 54em) {
    .found {
      flex-direction: column;
    }
    .drafts {
      flex: none;
      max-height: 36%;
      margin: 0 0 8px;
      border-right: 0;
      border-bottom: 1px solid var(--line);
    }
  }
  @container library (width < 32em) {
    .top {
      flex-wrap: wrap;
    }
    .top .field {
      flex-basis: 100%;
      max-width: none;
    }
  }
</style>
