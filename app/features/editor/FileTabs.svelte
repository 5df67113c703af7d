<script lang="ts">
  import { type Snippet, tick } from "svelte";
  import type { SketchDocument } from "../../document/sketch-document.svelte";
  import { completeName, faultInName, MAIN_FILE } from "../../document/sketch/file-rules";
  import Icon from "../../ui/Icon.svelte";
  import type { Notices } from "../../ui/notices.svelte";
  import type { Place } from "../../ui/place";
  import Popover from "../../ui/Popover.svelte";
  import { moveBetweenTabs } from "../../ui/tab-keys";
  import type { EditorView } from "./editor-view.svelte";
  import { deleteFile, renameFile, setFile } from "./file-edits";

  interface Props {
    doc: SketchDocument;
    view: EditorView;
    notices: Notices;
    /** The files that hold one are marked. */
    errors: Place[];
    /** Leaves only the tabs, and those only where there is a choice. */
    isBare: boolean;
    /** What the History button opens. */
    history: Snippet;
  }

  let { doc, view, notices, errors, isBare, history }: Props = $props();
  const id = $props.id();
  const ORIGINS = { draft: "Saved", example: "Example", link: "From a link", new: "New" };

  let tabList: HTMLElement;
  /** The name being typed: for the file `oldName`, or for a new one. */
  let naming = $state<{ oldName?: string; typed: string; fault?: string }>();
  const names = $derived(Object.keys(doc.sketch.files));
  const { activeFile } = $derived(view);
  const { library, assets, sketch } = $derived(doc);
  const isUnsaved = $derived(sketch.origin === "draft" && (library.isFailing || assets.isUnsaved));
  const isSaving = $derived(doc.isEdited || library.saving > 0);

  function startRenaming(name: string): void {
    if (name !== MAIN_FILE) naming = { oldName: name, typed: name };
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    if (!naming) return;
    const { oldName, typed } = naming;
    const name = completeName(typed);
    naming.fault = faultInName(
      name,
      names.filter((other) => other !== oldName),
    );
    if (naming.fault) return;
    if (oldName === undefined) setFile(doc, name, "");
    else renameFile(doc, oldName, name);
    naming = undefined;
    view.reveal({ file: name, line: 1 });
  }

  async function backToTabs(): Promise<void> {
    naming = undefined;
    await tick();
    tabList.querySelector<HTMLElement>("[aria-selected=true]")?.focus();
  }

  function remove(): void {
    deleteFile(doc, activeFile, notices, (name) => (view.activeFile = name));
    void backToTabs();
  }

  function takeFocus(field: HTMLInputElement): void {
    field.focus();
    field.setSelectionRange(0, field.value.replace(/\.ts$/, "").length);
  }
</script>

<div class={["strip", { bare: isBare, needless: isBare && names.length === 1 }]}>
  <div bind:this={tabList} role="tablist" aria-label="Files">
    {#each names as name (name)}
      {@const chosen = name === activeFile}
      <button
        role="tab"
        class={["tab", "clipped", { chosen }]}
        class:faulty={errors.some(({ file }) => file === name)}
        aria-selected={chosen}
        tabindex={chosen ? 0 : -1}
        onclick={() => (view.activeFile = name)}
        ondblclick={() => startRenaming(name)}
        onkeydown={moveBetweenTabs}
        {@attach (tab) => void (chosen && tab.scrollIntoView({ block: "nearest", inline: "nearest" }))}
      >
        {name}
      </button>
    {/each}
  </div>
  {#if naming}
    <form onsubmit={submit}>
      <input
        aria-label="File name"
        aria-invalid={naming.fault !== undefined}
        aria-describedby={id}
        placeholder="name.ts"
        spellcheck="false"
        autocomplete="off"
        bind:value={naming.typed}
        onblur={() => queueMicrotask(() => (naming = undefined))}
        onkeydown={(event) => event.key === "Escape" && backToTabs()}
        {@attach takeFocus}
      />
    </form>
  {:else}
    <button class="quiet" aria-label="Add a file" title="Add a file" onclick={() => (naming = { typed: "" })}>
      <Icon name="add" />
    </button>
  {/if}
  <span class="aside origin" class:faulty={isUnsaved}>
    {isUnsaved ? "Not saved" : isSaving ? "Saving…" : ORIGINS[sketch.origin]}
  </span>
  <Popover label="History" buttonClass="quiet" width={620} endsAtButton>
    {#snippet button()}History{/snippet}
    {@render history()}
  </Popover>
  {#if activeFile !== MAIN_FILE}
    <button
      class="quiet"
      aria-label="Rename {activeFile}"
      title="Rename this file"
      onclick={() => startRenaming(activeFile)}
    >
      <Icon name="rename" />
    </button>
    <button class="quiet" aria-label="Delete {activeFile}" title="Delete this file" onclick={remove}>
      <Icon name="close" />
    </button>
  {/if}
</div>
{#if naming?.fault}<p {id} class="aside faulty" role="alert">{naming.fault}</p>{/if}

<style>
  .strip {
    gap: 2px;
    border-bottom: 1px solid var(--line);
  }
  .bare {
    align-self: start;
    box-sizing: border-box;
    max-width: 100%;
    border: 0;
    background: var(--backing);
  }
  .needless,
  .bare > :global(:not([role="tablist"], form)) {
    display: none;
  }
  .tab {
    max-width: 24ch;
  }
  .tab,
  input {
    font: var(--size-small) var(--font-code);
  }
  input {
    width: 18ch;
    padding: 4px 8px;
    border-radius: 5px;
    background: var(--well);
  }
  .origin {
    margin-left: auto;
    padding: 0 var(--gap);
    white-space: nowrap;
  }
  .strip .faulty,
  p.faulty {
    color: var(--error);
  }
  p {
    padding: 6px 16px;
    background: var(--error-wash);
  }
</style>
