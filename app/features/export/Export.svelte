<script lang="ts">
  import type { Snippet } from "svelte";
  import Icon from "../../ui/Icon.svelte";
  import Popover from "../../ui/Popover.svelte";
  import type { Exporter } from "./exporter.svelte";
  import RecordingLight from "./RecordingLight.svelte";

  interface Props {
    exporter: Exporter;
    /** What the button opens. It is given apart, since it loads later. */
    menu: Snippet<[close: () => void]>;
  }

  let { exporter, menu }: Props = $props();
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
  {#snippet children(close)}{@render menu(close)}{/snippet}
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
