<script lang="ts">
  import { keyOf } from "../../../sandbox/protocol/shortcut";
  import type { Command } from "../../ui/commands/command";
  import type { Commands } from "../../ui/commands/commands.svelte";
  import { nameKeys } from "../../ui/commands/key-names";
  import Icon from "../../ui/Icon.svelte";
  import Keys from "./Keys.svelte";
  import { bind, isRebound, judgeKeys, type KeyJudgement, reset, unbind } from "./rebinding";

  interface Props {
    commands: Commands;
    command: Command;
    isRecording: boolean;
    change: (make: () => string) => void;
  }

  let { commands, command, isRecording = $bindable(), change }: Props = $props();
  const id = $props.id();
  const { title } = $derived(command);
  const editorKeys = $derived(commands.editorKeysOf(command));
  let recorded = $state.raw<KeyJudgement>();
  let addButton: HTMLElement;

  /** The control that was used is about to go, so the focus moves to the one that stays. */
  function finish(make?: () => string): void {
    addButton.focus();
    isRecording = false;
    if (make) change(make);
  }

  function record(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey } = event;
    if ((key === "Tab" || key === "Escape") && !ctrlKey && !metaKey && !altKey) return;
    event.preventDefault();
    event.stopPropagation();
    const judged = event.repeat ? undefined : judgeKeys(commands, command, keyOf(event, true));
    if (judged && "shortcut" in judged && !judged.rival) add(judged.shortcut);
    else recorded = judged ?? recorded;
  }

  function cancelAtEscape(event: KeyboardEvent): void {
    if (!isRecording || event.key !== "Escape") return;
    event.preventDefault();
    event.stopPropagation();
    finish();
  }

  function add(shortcut: string): void {
    finish(() => {
      bind(commands, command, shortcut);
      return `${nameKeys(shortcut)} is now for "${title}".`;
    });
  }

  function remove(shortcut: string): void {
    finish(() => {
      unbind(commands, command, shortcut);
      return `${nameKeys(shortcut)} is no longer for "${title}".`;
    });
  }

  function restore(): void {
    finish(() => {
      const rivals = reset(commands, command).map((rival) => `, taken back from "${rival.title}"`);
      return `"${title}" has its usual keys${rivals.join("")}.`;
    });
  }

  /** Reading `recorded` makes it scroll again when the message changes. */
  function keepInSight(box: HTMLElement): void {
    void recorded;
    box.scrollIntoView({ block: "nearest" });
  }

  function toggleRecording(): void {
    recorded = undefined;
    isRecording = !isRecording;
  }
</script>

<li class:isRecording aria-label={title} onkeydowncapture={cancelAtEscape}>
  <div class="row">
    <span class="title">{title}</span>
    {#if editorKeys}<span class="aside">In the editor <Keys shortcut={editorKeys} /></span>{/if}
    {#each commands.shortcutsOf(command.id) as shortcut, at (at)}
      <span class="bound">
        <Keys {shortcut} />
        <button
          class="quiet"
          aria-label="Remove {nameKeys(shortcut)} from {title}"
          title="Remove"
          onclick={() => remove(shortcut)}
        >
          <Icon name="close" />
        </button>
      </span>
    {/each}
    {#if isRebound(commands, command)}
      <button class="quiet" aria-label="Reset the keys of {title}" onclick={restore}>Reset</button>
    {/if}
    <button
      bind:this={addButton}
      class="quiet"
      aria-label="Add keys for {title}"
      aria-expanded={isRecording}
      onclick={toggleRecording}
    >
      <Icon name="add" /> Add
    </button>
  </div>
  {#if isRecording}
    <div class="recorder" {@attach keepInSight}>
      <div class="row">
        <input
          class="field"
          readonly
          data-records-keys
          aria-label="New keys for {title}"
          aria-describedby={id}
          placeholder="Press the new keys"
          onkeydown={record}
          {@attach (field) => field.focus()}
        />
        {#if recorded && "shortcut" in recorded}
          {@const { shortcut } = recorded}
          <button class="key lit" onclick={() => add(shortcut)}>Take it over</button>
        {/if}
        <button class="key" onclick={() => finish()}>Cancel</button>
      </div>
      <p {id} class="aside" class:objects={recorded} aria-live="assertive">
        {#if !recorded}
          The browser acts on its own keys even here: {nameKeys("Mod+W")} closes the tab.
        {:else if "refusal" in recorded}
          {recorded.refusal}
        {:else}
          {nameKeys(recorded.shortcut)} is for "{recorded.rival?.title}". Take it over, or press other keys.
        {/if}
      </p>
    </div>
  {/if}
</li>

<style>
  li {
    padding: 0 6px 0 10px;
    border-radius: var(--radius);
    list-style: none;
  }
  li:hover,
  li:focus-within,
  .isRecording {
    box-shadow: inset 0 0 0 1px var(--line-strong);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    gap: 0 var(--gap);
    min-height: var(--size-control);
  }
  .title {
    flex: 1 1 10em;
  }
  .bound {
    display: flex;
    align-items: center;
  }
  .recorder {
    display: grid;
    gap: 6px;
    padding: 2px 4px 10px 0;
  }
  input::placeholder {
    color: var(--muted);
  }
  .objects {
    color: var(--warning);
  }
</style>
