<script lang="ts">
  import { tick } from "svelte";
  import { examples } from "../../../document/examples/examples";
  import { type Sketch, titleOf } from "../../../document/sketch/sketch";
  import type { Commands } from "../../../ui/commands/commands.svelte";
  import Icon from "../../../ui/Icon.svelte";
  import type { SetListEntry } from "./entries";
  import type { SetList } from "./set-list.svelte";

  let { setList, commands }: { setList: SetList; commands: Commands } = $props();
  const { entries, doc } = $derived(setList);
  const { library } = $derived(doc);
  const bundled = examples();

  let drafts = $state.raw<Sketch[]>();
  /** A sketch's id. None is the open sketch. */
  let toAdd = $state("");
  let dragged = $state.raw<SetListEntry>();
  let news = $state("");
  let list: HTMLElement;
  let picker: HTMLElement;
  const known = $derived(new Map([...bundled, ...(drafts ?? []), doc.sketch].map((each) => [each.id, each])));

  $effect(() => {
    void library.changes;
    void library.list().then((found) => (drafts = found.drafts));
  });

  const nameOf = (entry: SetListEntry): string => {
    const sketch = known.get(entry.sketchId);
    return sketch ? titleOf(sketch) : entry.title;
  };

  function remarkOn(entry: SetListEntry, index: number): { text: string; isBad?: boolean } | undefined {
    const sketch = known.get(entry.sketchId);
    const before = known.get(entries[index - 1]?.sketchId ?? "");
    const fault = setList.faults[entry.sketchId];
    if (!sketch) return drafts && { text: "Missing: it is no longer in your library", isBad: true };
    if (entry.id === setList.coming?.entry.id) return { text: "Comes on the bar" };
    if (fault) return { text: `${fault.isSkipped ? "Skipped. " : ""}${fault.text}`, isBad: true };
    if (before && before.network !== sketch.network)
      return { text: "After a short break: the network setting differs" };
    return undefined;
  }

  async function add(): Promise<void> {
    const sketch = known.get(toAdd);
    if (sketch) setList.add(sketch);
    else await setList.addOpen();
    news = `${entries.at(-1)!.title} was added as number ${entries.length}.`;
    await tick();
    list.lastElementChild?.scrollIntoView({ block: "nearest" });
  }

  /** Moving a row takes the focus out of it, so `button` is focused again. */
  async function move(entry: SetListEntry, index: number, button?: HTMLElement): Promise<void> {
    if (index < 0 || index >= entries.length) return;
    setList.move(entry, index);
    news = `${nameOf(entry)} is now number ${index + 1} of ${entries.length}.`;
    await tick();
    button?.focus();
  }

  async function remove(entry: SetListEntry, index: number): Promise<void> {
    setList.remove(entry);
    news = `${nameOf(entry)} was taken off the list.`;
    await tick();
    (
      list.children[Math.min(index, entries.length - 1)]?.querySelector<HTMLElement>(".remove") ?? picker
    ).focus();
  }

  /** The list holds the pointer, since a row would lose it as it moves. */
  function grab({ pointerId, button }: PointerEvent, entry: SetListEntry): void {
    if (button !== 0) return;
    dragged = entry;
    list.setPointerCapture(pointerId);
  }

  function drag({ clientY }: PointerEvent): void {
    if (!dragged) return;
    const rows = [...list.children];
    const index = Math.max(
      0,
      rows.findLastIndex((row) => row.getBoundingClientRect().top <= clientY),
    );
    if (entries[index]?.id === dragged.id) return;
    rows[index]?.scrollIntoView({ block: "nearest" });
    void move(dragged, index);
  }
</script>

<div class="bar">
  <select bind:this={picker} bind:value={toAdd} aria-label="Sketch to add">
    <option value="">The open sketch</option>
    {#each [["Your sketches", drafts ?? []], ["Examples", bundled]] as const as [label, sketches] (label)}
      {#if sketches.length > 0}
        <optgroup {label}>
          {#each sketches as sketch (sketch.id)}<option value={sketch.id}>{titleOf(sketch)}</option>{/each}
        </optgroup>
      {/if}
    {/each}
  </select>
  <button class="quiet add" onclick={add}><Icon name="add" /> Add</button>
  {#if entries.length > 0}
    {#each [["previous-sketch", "Previous"], ["next-sketch", "Next"]] as const as [id, label] (id)}
      <button class="quiet" title={commands.keysOf(id)} onclick={() => commands.perform(id)}>{label}</button>
    {/each}
  {/if}
</div>
{#if entries.length === 0}
  <p class="aside">Line up sketches for a show. Each takes over on a bar line, with the clock running on.</p>
{/if}
<ol
  bind:this={list}
  aria-label="Set list"
  onpointermove={drag}
  onlostpointercapture={() => (dragged = undefined)}
>
  {#each entries as entry, index (entry.id)}
    {@const name = nameOf(entry)}
    {@const remark = remarkOn(entry, index)}
    <li class={{ dragged: entry.id === dragged?.id }}>
      <span
        class="grip aside"
        title="Drag to move"
        aria-hidden="true"
        onpointerdown={(event) => grab(event, entry)}
      >
        <svg viewBox="0 0 8 16"><path d="M2 4v.1M6 4v.1M2 8v.1M6 8v.1M2 12v.1M6 12v.1" /></svg>
        {index + 1}
      </span>
      <button
        class="choice"
        aria-current={entry === setList.current}
        title={remark?.text ?? "Play it from the next bar line"}
        onclick={({ detail }) => detail < 2 && setList.choose(entry)}
      >
        <span class="clipped name">{name}</span>
        {#if remark}<span class={["clipped aside", { bad: remark.isBad }]}>{remark.text}</span>{/if}
      </button>
      {#each [["up", index - 1], ["down", index + 1]] as const as [way, to] (way)}
        <button
          class="quiet"
          aria-label="Move {name} {way}"
          aria-disabled={entries[to] === undefined}
          onclick={({ currentTarget }) => move(entry, to, currentTarget)}
        >
          <Icon name={way} />
        </button>
      {/each}
      <button class="quiet remove" aria-label="Take {name} off the list" onclick={() => remove(entry, index)}>
        <Icon name="close" />
      </button>
    </li>
  {/each}
</ol>
<span class="unseen" aria-live="polite">{news}</span>

<style>
  .bar {
    position: sticky;
    z-index: 1;
    top: 0;
    display: flex;
    gap: 4px;
    padding: 4px 8px 2px 12px;
    background: var(--surface);
  }
  select {
    min-width: 0;
    max-width: 16em;
    border: 1px solid var(--edge);
    border-radius: 5px;
    background: var(--raised);
    color: var(--text);
    font: var(--size-small) var(--font);
  }
  .add {
    margin-right: auto;
  }
  p {
    padding: 4px 16px;
  }
  ol {
    margin: 0;
    padding: 0 8px 4px;
  }
  li {
    display: flex;
    align-items: center;
    border-radius: 5px;
  }
  li,
  li button {
    scroll-margin-top: calc(var(--size-quiet) + 6px);
  }
  li:hover,
  .dragged {
    background: var(--raised);
  }
  .grip {
    display: flex;
    flex: none;
    align-items: center;
    align-self: stretch;
    gap: 4px;
    min-width: 2.8em;
    padding-left: 4px;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  .grip svg {
    width: 0.7em;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-width: 1.6;
  }
  .choice {
    display: flex;
    flex: 1;
    align-items: baseline;
    gap: 1em;
    min-width: 0;
    line-height: var(--size-quiet);
    text-align: left;
  }
  .name {
    flex: none;
    max-width: 100%;
  }
  .name:not(:only-child) {
    max-width: 50%;
  }
  [aria-current="true"] .name {
    color: var(--accent);
    font-weight: 650;
  }
  .bad {
    color: var(--error);
  }
  [aria-disabled="true"] {
    opacity: 0.35;
  }
</style>
