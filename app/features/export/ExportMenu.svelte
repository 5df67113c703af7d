<script lang="ts">
  import { MOST_BARS } from "../../../sandbox/protocol/limits";
  import { canPauseOffline } from "../../../sandbox/protocol/offline";
  import { canRenderSound, videoType } from "./abilities";
  import { durationText } from "./duration";
  import type { Exporter, ExportKind } from "./exporter.svelte";

  let { exporter, close }: { exporter: Exporter; close: () => void } = $props();
  const id = $props.id();
  const mimeType = videoType();
  const hasBars = $derived(exporter.isPlaying && !exporter.faultInBars);
  const isRecording = $derived(exporter.recordingSinceMs !== undefined);

  function toggleRecording(): void {
    if (isRecording) return void exporter.stopRecording();
    exporter.startRecording(mimeType!);
    close();
  }
</script>

{#snippet row(
  kind: ExportKind,
  name: string,
  help: string,
  verb: string,
  isAble: boolean,
  act: () => unknown,
)}
  {@const job = exporter.jobs.find((each) => each.kind === kind)}
  <div class="row">
    <strong>{name}</strong>
    <button
      class="key"
      aria-describedby="{id}-{kind}"
      disabled={!job && !isAble}
      onclick={job ? job.cancel : act}
    >
      {job ? "Cancel" : verb}
    </button>
    <p id="{id}-{kind}" class="aside" class:covered={job}>{help}</p>
    {#if job}
      {#if job.fraction === undefined}
        <progress aria-label={name}></progress>
      {:else}
        <progress aria-label={name} value={job.fraction}></progress>
      {/if}
    {/if}
  </div>
{/snippet}

{#if !exporter.isPlaying}<p class="aside" role="status">Run the sketch first: what plays is exported.</p>{/if}
{@render row("picture", "Picture", "The stage as it is now.", "Save PNG", exporter.isPlaying, () =>
  exporter.savePicture(),
)}
{@render row(
  "video",
  "Video",
  mimeType ? "Picture and sound, live, while you edit and play." : "This browser cannot record video.",
  isRecording ? "Stop and save" : "Record",
  mimeType !== undefined,
  toggleRecording,
)}
<div class="bars">
  <label>
    The first
    <input
      type="number"
      min="1"
      max={MOST_BARS}
      aria-label="Bars"
      aria-describedby="{id}-bars"
      aria-invalid={exporter.faultInBars !== undefined}
      bind:value={exporter.bars}
    />
    {exporter.bars === 1 ? "bar" : "bars"}
  </label>
  <p id="{id}-bars" class="aside" class:fault={exporter.faultInBars} aria-live="polite">
    {exporter.faultInBars ?? durationText(exporter.seconds)}
  </p>
</div>
{@render row(
  "sound",
  "Sound",
  canRenderSound()
    ? `All that plays by itself, as the mixer has it.${canPauseOffline() ? "" : " In this browser, that takes as long as it plays."}`
    : "This browser needs https to make a sound file. Record a video, or use Chrome or Edge.",
  "Save WAV",
  hasBars && canRenderSound(),
  () => exporter.saveSound(),
)}
{@render row("notes", "Notes", "One track for each loop.", "Save MIDI", hasBars, () => exporter.saveNotes())}

<style>
  .row {
    display: grid;
    grid-template: "name button" "help button" 1fr / 1fr 112px;
    gap: 0 12px;
  }
  strong {
    font-weight: 550;
  }
  button {
    grid-area: button;
    margin-top: 2px;
  }
  button:disabled {
    background: var(--raised);
    cursor: default;
    opacity: 0.45;
  }
  .row p,
  progress {
    grid-area: help;
  }
  .covered {
    visibility: hidden;
  }
  progress {
    width: 100%;
  }
  .bars {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: 4px 12px;
    margin-top: 2px;
    padding-top: 12px;
    border-top: 1px solid var(--line);
  }
  input {
    width: 64px;
    height: 28px;
    margin: 0 4px;
    padding: 0 4px 0 10px;
    border: 1px solid var(--edge);
    border-radius: var(--radius);
    background: var(--well);
    font: var(--size-code) var(--font-code);
  }
  .fault {
    color: var(--error);
  }
</style>
