<script lang="ts" module>
  import topics from "virtual:reference";
  import { createSearch, type Match } from "./search";

  const search = createSearch(topics);
  const all: Match[] = topics.flatMap(({ title, entries }) =>
    entries.map((entry) => ({ entry, topic: title })),
  );
  const entries = new Map(all.map(({ entry }) => [entry.id, entry]));
</script>

<script lang="ts">
  import { tick } from "svelte";
  import type { SketchDocument } from "../../../document/sketch-document.svelte";
  import type { Notices } from "../../../ui/notices.svelte";
  import EntryList from "./EntryList.svelte";
  import EntryPage from "./EntryPage.svelte";
  import { ExampleTrail } from "./example-trail.svelte";
  import { lookUp } from "./look-up.svelte";
  import TopicList from "./TopicList.svelte";
  import WayBack from "./WayBack.svelte";

  let { doc, notices }: { doc: SketchDocument; notices: Notices } = $props();

  const MOST_MATCHES = 40;
  const examples = $derived(ExampleTrail.of(doc));
  const matches = $derived(lookUp.query.trim() ? search(lookUp.query).slice(0, MOST_MATCHES) : undefined);
  const place = $derived(all.findIndex(({ entry }) => entry.id === lookUp.entryId));
  const shown = $derived(matches?.find(({ entry }) => entry.id === lookUp.entryId) ?? all[place]);
  let field: HTMLInputElement;
  let body: HTMLElement;

  const stops = (): HTMLElement[] => [...body.querySelectorAll<HTMLElement>("[data-stop]")];

  $effect(() => {
    if (!lookUp.wantsFocus) return;
    lookUp.wantsFocus = false;
    // After the field has its new text, and after the pane has given the focus to its tab.
    void tick().then(() => {
      field.focus();
      field.select();
    });
  });

  async function show(id: string): Promise<void> {
    lookUp.entryId = id;
    await tick();
    body.scrollTop = 0;
    body.querySelector("h2")?.focus({ preventScroll: true });
  }

  /** Goes back to the list, at the entry that was shown. */
  async function close({ entry, topic }: Match): Promise<void> {
    if (!matches) lookUp.unfolded[topic] = true;
    lookUp.entryId = undefined;
    await tick();
    (stops().find(({ dataset }) => dataset.stop === entry.id) ?? field).focus();
  }

  function type(query: string): void {
    lookUp.search(query);
    body.scrollTop = 0;
  }

  async function keyInField(event: KeyboardEvent): Promise<void> {
    if (event.isComposing) return;
    if (event.key === "Enter" && matches?.[0]) {
      event.preventDefault();
      await show(matches[0].entry.id);
    } else if (event.key === "Escape") type("");
    else if (event.key === "ArrowDown") {
      event.preventDefault();
      lookUp.entryId = undefined;
      await tick();
      stops()[0]?.focus();
    }
  }

  function keyInBody(event: KeyboardEvent): void {
    if (event.key === "Escape") return shown ? void close(shown) : field.focus();
    const list = stops();
    const at = list.indexOf(event.target as HTMLElement);
    const last = list.length - 1;
    const to = { ArrowDown: Math.min(at + 1, last), ArrowUp: at - 1, Home: 0, End: last }[event.key];
    if (at < 0 || to === undefined) return;
    event.preventDefault();
    (list[to] ?? field).focus();
  }

  function browse(): void {
    type("");
    field.focus();
  }
</script>

<div class="search" role="search">
  <input
    bind:this={field}
    class="field"
    type="search"
    aria-label="Search the reference"
    placeholder="Search: circle, reverb, random…"
    autocomplete="off"
    autocapitalize="off"
    spellcheck="false"
    value={lookUp.query}
    oninput={(event) => type(event.currentTarget.value)}
    onkeydown={keyInField}
  />
  <p class="unseen" role="status">
    {#if matches?.[0]}{matches.length} found. Enter opens {matches[0].entry.title}.{:else if matches}Nothing
      found.{/if}
  </p>
</div>

<!-- svelte-ignore a11y_no_static_element_interactions (the keys are those of the buttons in it) -->
<div bind:this={body} class="body" onkeydown={keyInBody}>
  {#if shown}
    {#key shown.entry}
      <EntryPage
        match={shown}
        {entries}
        previous={all[place - 1]?.entry}
        next={all[place + 1]?.entry}
        listName={matches ? "Results" : shown.topic}
        {show}
        close={() => close(shown)}
        run={() => examples.run(shown.entry)}
      />
    {/key}
  {:else if matches?.length}
    <EntryList label="Results" {matches} showsTopics {show} />
  {:else if matches}
    <div class="nothing">
      <p>Nothing matches “{lookUp.query.trim()}”. Try another word for it.</p>
      <button class="key" onclick={browse}>Browse by topic</button>
    </div>
  {:else}
    <TopicList {topics} {show} />
  {/if}
</div>

<WayBack {examples} {notices} left={() => field.focus()} />

<style>
  .search {
    display: flex;
    padding: var(--gap);
  }
  .body {
    position: relative;
    flex: 1;
    min-height: 0;
    padding: 0 var(--gap) var(--gap);
    overflow-y: auto;
  }
  .nothing {
    padding: 0 8px;
    overflow-wrap: anywhere;
  }
</style>
