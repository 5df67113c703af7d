<script lang="ts">
  import { soundFormOf, whyUndecoded } from "../../../runtime/assets/sound-form";
  import { SOUND_NAME } from "../../../runtime/assets/kinds";
  import type { AssetFile } from "../../../sandbox/protocol/commands";
  import type { Notices } from "../../ui/notices.svelte";
  import type { LibraryActions } from "./library-actions";

  interface Props {
    files: AssetFile[];
    actions: LibraryActions;
    notices: Notices;
  }

  let { files, actions, notices }: Props = $props();

  let previewed = $state.raw<AssetFile>();
  let chooser: HTMLInputElement;
  let folderChooser: HTMLInputElement;

  $effect(() => {
    if (!previewed) return;
    const { name, blob } = previewed;
    const audio = new Audio();
    let isWanted = true;
    audio.onended = () => (previewed = undefined);
    playableUrlOf(blob)
      .then((url) => {
        if (!isWanted) return URL.revokeObjectURL(url);
        audio.src = url;
        return audio.play();
      })
      .catch(async (error: Error) => {
        if (error.name === "AbortError") return;
        previewed = undefined;
        notices.show({
          topic: "assets",
          text: `"${name}" ${whyUndecoded(new Uint8Array(await blob.arrayBuffer()))}`,
        });
      });
    return () => {
      isWanted = false;
      audio.pause();
      URL.revokeObjectURL(audio.src);
    };
  });

  async function playableUrlOf(blob: Blob): Promise<string> {
    const bytes = new Uint8Array(await blob.arrayBuffer());
    const form = soundFormOf(bytes);
    if (form?.isMisread) throw new Error(form.name);
    if (!form?.reader) return URL.createObjectURL(blob);
    const { toWav } = await import("../../../runtime/assets/to-wav");
    return URL.createObjectURL(new Blob([toWav(bytes, form)]));
  }

  const mayBeAudio = (name: string): boolean => SOUND_NAME.test(name) || /\.(webm|mp4)$|^[^.]*$/i.test(name);

  function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    void actions.receive([...(input.files ?? [])]);
    input.value = "";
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
    <span class="aside">Drop samples, MIDI files, images, data or folders on the page.</span>
    <button class="quiet" onclick={() => chooser.click()}>Add files…</button>
    <input bind:this={chooser} type="file" multiple hidden onchange={choose} />
    <button class="quiet" onclick={() => folderChooser.click()}>Add a folder…</button>
    <input bind:this={folderChooser} type="file" webkitdirectory hidden onchange={choose} />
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
