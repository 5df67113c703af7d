<script lang="ts">
  import Icon from "../../ui/Icon.svelte";
  import Popover from "../../ui/Popover.svelte";
  import WithParts from "../../shell/WithParts.svelte";
  import type { Workbench } from "../../document/sketch-document.svelte";
  import { Exporter } from "./exporter.svelte";
  import RecordingLight from "./RecordingLight.svelte";

  let { workbench }: { workbench: Workbench } = $props();
  const exporter = $derived(new Exporter(workbench));
  const [job] = $derived(exporter.jobs);

  function keepRecording(event: BeforeUnloadEvent): void {
    const isSaving = exporter.jobs.some(({ kind }) => kind === "video");
    if (isSaving || exporter.recordingSinceMs !== undefined) event.preventDefault();
  }
</script>

<svelte:window onbeforeunload={keepRecording} />

{#if exporter.recordingSinceMs !== undefined}
  <RecordingLight sinceMs={exporter.recordingSinceMs} stop={() => exporter.stopRecording()} />
{/if}
<Popover label="Export">
  {#snippet button()}
    <span class:busy={job} style:--done="{100 * (job?.fraction ?? 0)}%">
      <Icon name="export" />
    </span>
    {#if exporter.recordingSinceMs === undefined}<span class="word">Export</span>{/if}
  {/snippet}
  {#snippet children(close)}<WithParts>
      {#snippet children({ ExportMenu })}<ExportMenu {exporter} {close} />{/snippet}
    </WithParts>{/snippet}
</Popover>

<style>
  span {
    position: relative;
    display: flex;
  }
  .busy {
    color: var(--accent);
  }
  .busy::after {
    position: absolute;
    inset: auto -4px -6px;
    height: 2px;
    background: linear-gradient(to right, var(--accent) var(--done), var(--line-strong) 0);
    content: "";
  }
</style>
