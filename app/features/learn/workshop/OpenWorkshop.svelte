<script lang="ts">
  import { saveFile } from "../../../ui/files/save-file";
  import template from "./template.md?raw";

  let { open }: { open: (files: File[]) => void } = $props();
  let fileChooser: HTMLInputElement;
  let folderChooser: HTMLInputElement;

  function chosen({ currentTarget: chooser }: { currentTarget: HTMLInputElement }): void {
    open([...(chooser.files ?? [])]);
    // Otherwise choosing the same file again, after an edit, would do nothing.
    chooser.value = "";
  }
</script>

<p class="aside">
  A workshop is a teacher's own lessons: a Markdown file with sketches in it, or a folder or zip with more.
  Drop one on the page, or open it here.
</p>
<div class="buttons">
  <button class="key" onclick={() => fileChooser.click()}>Open a file…</button>
  <button class="key" onclick={() => folderChooser.click()}>Open a folder…</button>
  <button class="key" onclick={() => saveFile("workshop.md", new Blob([template]))}>
    Download a template
  </button>
</div>
<input bind:this={fileChooser} type="file" multiple hidden onchange={chosen} />
<input bind:this={folderChooser} type="file" webkitdirectory hidden onchange={chosen} />
