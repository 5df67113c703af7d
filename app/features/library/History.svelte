<script lang="ts">
  import { readVersions, type Version } from "../../document/library/versions";
  import type { SketchDocument } from "../../document/sketch-document.svelte";
  import { sameFiles } from "../../document/sketch/sketch";

  interface Props {
    doc: SketchDocument;
    /** Runs the open sketch. */
    run: (at: "now" | "bar") => void;
  }

  let { doc, run }: Props = $props();

  const times = new Intl.DateTimeFormat(undefined, {
    month: "short",
    day: "numeric",
    hour: "numeric",
    minute: "2-digit",
    second: "2-digit",
  });
  const id = $derived(doc.sketch.id);
  let versions = $state.raw<Version[]>([]);
  let chosenMs = $state<number>();
  let against = $state<"editor" | "earlier">("editor");

  const chosen = $derived(
    versions.find(({ atMs }) => atMs === chosenMs) ??
      versions.find(({ files }) => !sameFiles(files, doc.sketch.files)) ??
      versions[0],
  );
  const other = $derived(
    against === "editor" ? doc.sketch.files : (versions[versions.indexOf(chosen!) + 1]?.files ?? {}),
  );

  $effect(() => {
    void doc.library.history.changes;
    readVersions(id).then(
      (found) => (versions = found),
      () => {},
    );
  });

  function swapIn(at: "now" | "bar"): void {
    const { atMs, files } = chosen!;
    chosenMs = atMs;
    // The edits that it replaces go into the history first.
    void doc.library.history.remember(id, doc.sketch.files, false);
    doc.replaceFiles(files);
    run(at);
  }
</script>

{#if !chosen}
  <p class="aside">Once you have edited this sketch, each run that takes over is kept here.</p>
{:else}
  <div class="history">
    <select size="12" aria-label="Versions" bind:value={() => chosen.atMs, (atMs) => (chosenMs = atMs)}>
      {#each versions as { atMs, wasRun } (atMs)}
        <option value={atMs}>{times.format(atMs)}{wasRun ? "" : " (not run)"}</option>
      {/each}
    </select>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="changes" role="region" aria-label="Changes" tabindex="0">
      {#await import("./compare") then { compare }}
        {#each compare(other, chosen.files) as { kind, text }, index (index)}
          <div class={kind}>{text}</div>
        {:else}
          <p class="aside">There is no difference.</p>
        {/each}
      {:catch}
        <p class="aside">The comparison could not be loaded.</p>
      {/await}
    </div>
  </div>
  <div class="row">
    <button class="key lit" onclick={() => swapIn("now")}>Swap in</button>
    <button class="key" onclick={() => swapIn("bar")}>Swap in on the bar</button>
    <label class="aside">
      Compare with
      <select bind:value={against}>
        <option value="editor">the editor</option>
        <option value="earlier">the run before</option>
      </select>
    </label>
  </div>
{/if}

<style>
  .history {
    display: grid;
    grid-template: 260px / auto minmax(0, 1fr);
    gap: var(--gap);
  }
  select,
  .changes {
    padding: 4px;
    border: 0;
    border-radius: var(--radius);
    background: var(--well);
    color: var(--text);
    font: var(--size-small) var(--font);
  }
  option {
    padding: 3px 6px;
  }
  .changes {
    overflow: auto;
    padding: 6px 10px;
    font: var(--size-small) / 1.5 var(--font-code);
    font-variant-ligatures: none;
    white-space: pre-wrap;
  }
  .heading {
    color: var(--accent);
  }
  .same {
    color: var(--muted);
  }
  .removed {
    color: var(--error);
  }
  .added {
    color: var(--good);
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--gap);
  }
  label {
    margin-left: auto;
  }
</style>
