<script lang="ts">
  import type { Notices } from "../../ui/notices.svelte";
  import { droppedFiles } from "./dropped-files";

  let { onfiles, notices }: { onfiles: (files: File[]) => void; notices: Notices } = $props();

  let isDragging = $state(false);

  function enter({ dataTransfer }: DragEvent): void {
    if (dataTransfer?.types.includes("Files")) isDragging = true;
  }

  function drop(event: DragEvent): void {
    event.preventDefault();
    isDragging = false;
    const say = ({ message }: Error): void => notices.show({ topic: "assets", text: message });
    if (event.dataTransfer) droppedFiles(event.dataTransfer).then(onfiles, say);
  }
</script>

<svelte:window ondragentercapture={enter} />

<!-- It covers the editor and the stage, which would each take a drop for themselves. -->
{#if isDragging}
  <div
    role="presentation"
    ondragover={(event) => event.preventDefault()}
    ondragleave={() => (isDragging = false)}
    ondrop={drop}
  >
    Drop files to add them to this sketch
    <small>Folders are kept. A zip with code, .ts files or a workshop open on their own</small>
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 100;
    inset: 0;
    display: grid;
    place-content: center;
    border: 3px dashed var(--accent);
    background: color-mix(in srgb, var(--well) 85%, transparent);
    font-size: 1.6em;
    text-align: center;
  }
  small {
    color: var(--muted);
    font-size: 0.7em;
    pointer-events: none;
  }
</style>
