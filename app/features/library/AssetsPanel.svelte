<script lang="ts">
  import { IMAGE_NAME } from "../../../runtime/assets/image-name";
  import type { AssetFile } from "../../../sandbox/protocol/commands";
  import type { Notices } from "../../ui/notices.svelte";
  import type { LibraryActions } from "./library-actions";
  import { isMidiFile } from "./song-sketch";

  interface Props {
    files: AssetFile[];
    actions: LibraryActions;
    notices: Notices;
  }

  let { files, actions, notices }: Props = $props();

  let previewed = $state.raw<AssetFile>();
  let chooser: HTMLInputElement;

  $effect(() => {
    if (!previewed) return;
    const { name, blob } = previewed;
    const audio = new Audio(URL.createObjectURL(blob));
    audio.onended = () => (previewed = undefined);
    audio.play().catch((error: Error) => {
      if (error.name === "AbortError") return;
      previewed = undefined;
      notices.show({ topic: "assets", text: `"${name}" is not audio that this browser can play.` });
    });
    return () => {
      audio.pause();
      URL.revokeObjectURL(audio.src);
    };
  });

  const mayBeAudio = (name: string): boolean =>
    !isMidiFile(name) && !IMAGE_NAME.test(name) && !/\.(sf[23]|dls)$/i.test(name);

  function choose(): void {
    void actions.receive([...(chooser.files ?? [])]);
    chooser.value = "";
  }
</script>

<ul aria-label="Assets">
  {#each files as file (file.version)}
    {@const verb = previewed === file ? "Stop" : "Play"}
    <li>
      <code class="clipped">{file.name}</code>
      <span class="aside">{Math.ceil(file.blob.size / 1024).toLocaleString("en")} KB</span>
      {#if mayBeAudio(file.name)}<button
          class="quiet"
          aria-label="{verb} {file.name}"
          onclick={() => (previewed = previewed === file ? undefined : file)}
        >
          {verb}
        </button>{/if}
      <button class="quiet" aria-label="Remove {file.name}" onclick={() => actions.removeAsset(file)}>
        Remove
      </button>
    </li>
  {/each}
  <li>
    <span class="aside">Drop samples, MIDI files, SoundFonts or images on the page.</span>
    <button class="quiet" onclick={() => chooser.click()}>Add files…</button>
    <input bind:this={chooser} type="file" multiple hidden onchange={choose} />
  </li>
</ul>

<style>
  ul {
    margin: 0;
    padding: 4px 8px 4px 16px;
  }

  li {
    display: flex;
    align-items: center;
    gap: 8px;
  }

  li > :first-child {
    flex: 1;
  }

  code {
    font-family: var(--font-code);
  }
</style>
