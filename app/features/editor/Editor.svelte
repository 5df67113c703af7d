<script lang="ts">
  import { onMount, untrack } from "svelte";
  import { editorCommands } from "../palette/editor-commands";
  import type { Workbench } from "../../document/sketch-document.svelte";
  import type { CodeEditor } from "./code-editor";
  import VimKeys from "./VimKeys.svelte";

  interface Props {
    workbench: Workbench;
    /** Monaco is large, so it waits for the stage's first frame, unless the user wants to type. */
    mayLoad: boolean;
    leave: () => void;
  }

  let { workbench, mayLoad, leave }: Props = $props();
  const { runner, rig } = $derived(workbench);
  const isPlaying = $derived(runner.status.transport === "playing");
  let container: HTMLElement;
  let plain = $state<HTMLTextAreaElement>();
  let editor = $state.raw<CodeEditor>();
  let loading: Promise<void> | undefined;

  async function load(): Promise<void> {
    try {
      const { createCodeEditor } = await import("./code-editor");
      const created = await createCodeEditor(container, {
        edit: (name, text) => workbench.edit(name, text),
        leave,
        playing: () => runner.playing?.files,
        replay: (files) => runner.replay(files),
      });
      if (plain === document.activeElement) {
        const lines = plain.value.slice(0, plain.selectionEnd).split("\n");
        const column = (lines.at(-1)?.length ?? 0) + 1;
        workbench.reveal({ file: workbench.activeFile, line: lines.length, column });
      }
      editor = created;
      runner.steps = (files, steps) => created.light(files, steps);
      runner.playback.watchSteps(true);
      rig.onControl = (knob, value) => created.turn(knob, value);
    } catch {
      const text = "The full editor could not be loaded. You can go on in plain text, or reload the page.";
      workbench.notices.show({ topic: "editor", text });
    }
    // The compiler is larger still, and nothing needs it before the first edit.
    runner.playback.warmUp();
  }

  onMount(() => {
    const { commands } = workbench;
    const focus = (): void => (editor ?? plain)?.focus();
    return commands.add(...editorCommands(commands, () => editor, focus));
  });

  $effect(() => {
    if (mayLoad) loading ??= load();
  });
  $effect(() => editor?.show(workbench.openings, workbench.sketch.files, workbench.activeFile));
  $effect(() => editor?.mark(runner.faults.all));
  $effect(() => void (isPlaying || editor?.darken()));
  $effect(() => {
    const { destination } = workbench;
    if (destination) editor?.goTo(destination);
    if (destination && !editor) untrack(() => plain?.focus());
  });
</script>

<div class="editor">
  <div bind:this={container}></div>
  {#if !editor}
    <textarea
      bind:this={plain}
      aria-label="Code, as plain text"
      spellcheck="false"
      autocapitalize="off"
      value={workbench.sketch.files[workbench.activeFile]}
      oninput={(event) => workbench.edit(workbench.activeFile, event.currentTarget.value)}
      onfocus={() => (loading ??= load())}
      onkeydown={(event) => event.key === "Escape" && leave()}></textarea>
  {/if}
</div>
<VimKeys {workbench} {editor} {leave} />

<style>
  .editor {
    position: relative;
    flex: 1;
    min-height: 0;
  }
  .editor > * {
    position: absolute;
    inset: 0;
  }
  textarea {
    padding: 12px 14px 12px 49px;
    border: 0;
    outline: none;
    background: var(--surface);
    color: var(--code-punctuation);
    font: var(--size-code) / 1.6 var(--font-code);
    font-variant-ligatures: none;
    resize: none;
  }
  .editor :global(.sounding-step) {
    border-radius: 3px;
    background: var(--selection);
    box-shadow: 0 0 0 1px var(--accent);
  }

  .editor :global(.fault-line) {
    background: var(--error-wash);
  }
</style>
