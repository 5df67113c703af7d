<script lang="ts">
  import { onMount, untrack } from "svelte";
  import * as v from "valibot";
  import { keyOf } from "../../../sandbox/protocol/shortcut";
  import { presentName, RENAMED_COMMANDS } from "../../document/formats/renames";
  import { Preference } from "../../document/storage/preference.svelte";
  import { SafeStorage } from "../../document/storage/safe-storage";
  import { inGroupOrder } from "../../ui/commands/command";
  import type { Commands } from "../../ui/commands/commands.svelte";
  import { search } from "./fuzzy";
  import Keys from "./Keys.svelte";
  import type { MoreEntries, PaletteEntry } from "./palette-entry";
  import SearchBar from "./SearchBar.svelte";

  let { commands, more, close }: { commands: Commands; more: MoreEntries; close: () => void } = $props();
  const id = $props.id();
  const MOST_RECENT = 5;
  const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

  const recentIds = new Preference(new SafeStorage(), "recent-commands", v.array(v.string()), []);
  /** The entries as they were when it opened, so that the list does not change while the user chooses. */
  let entries = $state.raw<PaletteEntry[]>(untrack(() => [...availableCommands(), ...more.atOnce()]));
  let query = $state("");
  let activeId = $state<string>();

  const recent = $derived(
    recentIds.value.flatMap(
      (each) => entries.find(({ id }) => id === presentName(RENAMED_COMMANDS, each)) ?? [],
    ),
  );
  const found = $derived(search([...new Set([...recent, ...entries])], query));
  const active = $derived(found.find(({ id }) => id === activeId) ?? found[0]);

  onMount(async () => {
    const later = await more.later();
    entries = [...entries, ...later];
  });

  function availableCommands(): PaletteEntry[] {
    return inGroupOrder(
      commands.all.filter(({ id, isAvailable }) => id !== "palette" && isAvailable?.() !== false),
    );
  }

  function choose(entry: PaletteEntry): void {
    recentIds.value = [...new Set([entry.id, ...recentIds.value])].slice(0, MOST_RECENT);
    close();
    if (entry.isAvailable?.() !== false) entry.perform();
  }

  function navigate(event: KeyboardEvent): void {
    const { key } = keyOf(event, true);
    const step = STEPS[key];
    if (!active || (!step && key !== "Enter")) return;
    event.preventDefault();
    if (!step) return choose(active);
    const at = found.indexOf(active) + step;
    const isPage = Math.abs(step) > 1;
    activeId = found.at(isPage ? Math.max(0, Math.min(found.length - 1, at)) : at % found.length)?.id;
  }

  function shortcutsOf(entry: PaletteEntry): string[] {
    return [...commands.shortcutsOf(entry.id), commands.editorKeysOf(entry) ?? []].flat();
  }
</script>

<SearchBar
  bind:value={query}
  {close}
  role="combobox"
  aria-label="Command"
  aria-autocomplete="list"
  aria-expanded={active !== undefined}
  aria-controls={id}
  aria-activedescendant={active && `${id}-${found.indexOf(active)}`}
  placeholder="Type a command, a sketch or a file"
  enterkeyhint="go"
  oninput={() => (activeId = undefined)}
  onkeydown={navigate}
/>
<div
  {id}
  role="listbox"
  aria-label="Commands"
  tabindex="-1"
  hidden={!active}
  onmousedown={(event) => event.preventDefault()}
>
  {#each found as entry, index (entry)}
    {@const isOn = entry.isOn?.()}
    <!-- The field above has the keys. -->
    <!-- svelte-ignore a11y_click_events_have_key_events -->
    <div
      id="{id}-{index}"
      role="option"
      tabindex="-1"
      aria-selected={entry === active}
      onclick={() => choose(entry)}
      onpointermove={({ pointerType }) => pointerType === "mouse" && (activeId = entry.id)}
      {@attach (option) => void (entry === active && option.scrollIntoView({ block: "nearest" }))}
    >
      <span class="clipped">{entry.title}</span>
      {#if isOn !== undefined}
        <span class="aside state" class:isOn><span class="lamp"></span>{isOn ? "On" : "Off"}</span>
      {/if}
      <span class="keys">
        {#each shortcutsOf(entry) as shortcut, at (at)}<Keys {shortcut} />{/each}
      </span>
      <span class="aside group">{!query && recent.includes(entry) ? "Recent" : entry.group}</span>
    </div>
  {/each}
</div>
<footer class="strip">
  <span class="aside clipped" role="status">
    {found.length === 0 ? "Nothing has that name." : `${found.length} ${query ? "found" : "commands"}`}
  </span>
  <button class="quiet" onclick={() => commands.perform("shortcuts")}>Change shortcuts…</button>
</footer>

<style>
  [role="listbox"] {
    padding: 6px;
    overflow-y: auto;
    overscroll-behavior: contain;
    scroll-padding: 6px;
    border-bottom: 1px solid var(--line);
  }
  [role="option"] {
    display: flex;
    align-items: center;
    gap: 10px;
    min-height: var(--size-control);
    padding: 0 10px;
    border-radius: var(--radius);
    cursor: pointer;
  }
  [aria-selected="true"] {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
    background: var(--raised);
  }
  .state,
  .keys {
    display: flex;
    align-items: center;
    gap: 5px;
  }
  .isOn {
    --lamp: var(--good);
    color: var(--text);
  }
  .keys {
    margin-left: auto;
  }
  .group {
    flex: none;
    min-width: 4.5em;
    text-align: right;
  }
  footer {
    justify-content: space-between;
    padding: 0 12px 0 16px;
  }
</style>
