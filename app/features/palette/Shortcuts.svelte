<script lang="ts">
  import { type Command, GROUPS } from "../../ui/commands/command";
  import type { Commands } from "../../ui/commands/commands.svelte";
  import { nameKeys } from "../../ui/commands/key-names";
  import { search } from "./fuzzy";
  import { isRebound, resetAll } from "./rebinding";
  import SearchBar from "./SearchBar.svelte";
  import ShortcutRow from "./ShortcutRow.svelte";

  let { commands, close }: { commands: Commands; close: () => void } = $props();
  const { bindings } = $derived(commands);
  let query = $state("");
  /** The command whose keys are being recorded. */
  let recording = $state.raw<Command>();
  let last = $state.raw<{ text: string; before?: typeof bindings.chosen }>();
  let resetButton: HTMLElement;

  const found = $derived(
    search(
      commands.all.map((command) => {
        const keys = [...commands.shortcutsOf(command.id), command.editorKeys ?? ""].map((each) =>
          nameKeys(each),
        );
        return { ...command, synonyms: [command.synonyms, ...keys].join(" "), command };
      }),
      query,
    ).map(({ command }) => command),
  );
  const hasChanges = $derived(commands.all.some((command) => isRebound(commands, command)));

  /** `make` changes the shortcuts, and returns a sentence that says what it did. */
  function change(make: () => string): void {
    const before = bindings.chosen;
    last = { text: make(), before };
  }

  function undo(): void {
    if (last?.before) bindings.chosen = last.before;
    last = { text: "The last change was undone." };
    resetButton.focus();
  }

  function resetEverything(): void {
    if (!hasChanges) return;
    change(() => {
      resetAll(commands);
      return "Every command has its usual keys.";
    });
  }
</script>

<SearchBar bind:value={query} {close} aria-label="Search shortcuts" placeholder="Search shortcuts" />
<div class="list">
  {#each GROUPS as group (group)}
    {@const members = found.filter((command) => command.group === group)}
    {#if members.length > 0}
      <h2 class="caption">{group}</h2>
      <ul aria-label={group}>
        {#each members as command (command)}
          <ShortcutRow
            {commands}
            {command}
            {change}
            bind:isRecording={() => recording === command, (is) => (recording = is ? command : undefined)}
          />
        {/each}
      </ul>
    {/if}
  {/each}
  {#if found.length === 0}<p class="aside">No command has that name or those keys.</p>{/if}
</div>
<footer>
  <span class="aside" role="status">
    {last?.text}
    {#if !bindings.areRemembered}
      This browser's storage is unavailable, so changes last until the page is closed.
    {:else if !last}
      Shortcuts are remembered in this browser.
    {/if}
  </span>
  {#if last?.before}<button class="key" onclick={undo}>Undo</button>{/if}
  <button bind:this={resetButton} class="key" aria-disabled={!hasChanges} onclick={resetEverything}>
    Reset all
  </button>
</footer>

<style>
  .list {
    padding: 0 6px 10px;
    overflow-y: auto;
    overscroll-behavior: contain;
  }
  h2,
  p {
    padding: 14px 10px 4px;
  }
  ul {
    margin: 0;
    padding: 0;
  }
  footer {
    display: flex;
    align-items: center;
    gap: var(--gap);
    padding: 10px 10px 10px 16px;
    border-top: 1px solid var(--line);
  }
  footer span {
    flex: 1;
  }
  [aria-disabled="true"] {
    color: var(--muted);
    cursor: default;
  }
</style>
