<script lang="ts">
  import { onMount, untrack } from "svelte";
  import type { Step } from "../../../sandbox/protocol/reports";
  import { bundledAssets } from "../../document/examples/bundled-assets";
  import type { SketchDocument } from "../../document/sketch-document.svelte";
  import type { Files } from "../../document/sketch/file-rules";
  import type { Runner } from "../../playback/runner.svelte";
  import type { Commands } from "../../ui/commands/commands.svelte";
  import type { Notices } from "../../ui/notices.svelte";
  import { isTouch } from "../../ui/touch";
  import CodeKeys from "./CodeKeys.svelte";
  import type { CodeEditor } from "./code-editor";
  import { editorCommands } from "./editor-commands";
  import type { EditorView } from "./editor-view.svelte";
  import { editFile, setFile } from "./file-edits";
  import { liveCommands } from "./live/live-commands";
  import type { Knob } from "./sliders/slider-calls";
  import VimKeys from "./VimKeys.svelte";

  interface Props {
    doc: SketchDocument;
    view: EditorView;
    runner: Runner;
    commands: Commands;
    notices: Notices;
    /** Monaco is large, so it waits for the stage's first frame, unless the user wants to type. */
    mayLoad: boolean;
    leave: () => void;
    awaitsKnob: () => void;
  }

  let { doc, view, runner, commands, notices, mayLoad, leave, awaitsKnob }: Props = $props();
  const isPlaying = $derived(runner.status.transport === "playing");
  const hasSolo = $derived(runner.status.loops.some(({ name }) => runner.mixer.mix.soloed.includes(name)));
  let container: HTMLElement;
  let plain = $state<HTMLTextAreaElement>();
  let editor = $state.raw<CodeEditor>();
  let hasFocus = $state(false);
  let loading: Promise<void> | undefined;

  async function load(): Promise<void> {
    try {
      const { createCodeEditor } = await import("./code-editor");
      const created = await createCodeEditor(container, {
        edit: (...edit) => editFile(doc, ...edit),
        leave: leaveUntilEscape,
        awaitsKnob,
        assets: () => [...doc.assets.files, ...bundledAssets()].map(({ name }) => name),
        playing: () => runner.playing?.files,
        replay: (files) => runner.replay(files),
        readState: () => runner.readState(),
        resetState: (id) => runner.sandbox.send("resetState", [id]),
      });
      if (plain === document.activeElement) {
        const lines = plain.value.slice(0, plain.selectionEnd).split("\n");
        const column = (lines.at(-1)?.length ?? 0) + 1;
        view.reveal({ file: view.activeFile, line: lines.length, column });
      }
      editor = created;
      runner.sandbox.on("steps", ({ steps }) => light(steps));
      runner.sandbox.set("watchSteps", true);
    } catch {
      const text = "The full editor could not be loaded. You can go on in plain text, or reload the page.";
      notices.show({ topic: "editor", text });
    }
    // The compiler is larger still, and nothing needs it before the first edit.
    runner.warmUp();
  }

  const focus = (): void => (editor ?? plain)?.focus();

  /** Another Escape comes back, for as long as the focus stays where it went. */
  function leaveUntilEscape(): void {
    leave();
    const place = document.activeElement as HTMLElement;
    const away = new AbortController();
    const { signal } = away;
    place.addEventListener("keydown", ({ key, repeat }) => key === "Escape" && !repeat && focus(), {
      signal,
    });
    place.addEventListener("blur", () => away.abort(), { signal });
  }

  /** Around a swap, the steps are those of two runs. */
  function light(steps: Step[]): void {
    for (const runId of new Set(steps.map((step) => step.runId))) {
      const files = runner.filesOf(runId);
      const ofRun = steps.filter((step) => step.runId === runId);
      if (files) editor?.light(files, ofRun);
    }
  }

  /** A MIDI knob has moved to a value from 0 to 1. */
  export function turn(knob: Knob, value: number): void {
    editor?.turn(knob, value);
  }

  // In the plain text, these commands keep the browser's own history of edits.
  const type = (text: string): void =>
    void (editor ? editor.type(text) : document.execCommand("insertText", false, text));
  const undo = (): void => void (editor ? editor.act("undo") : document.execCommand("undo"));

  function moveCursor(step: -1 | 1): void {
    editor?.act(step < 0 ? "cursorLeft" : "cursorRight");
    const offset = Math.max(0, (plain?.selectionEnd ?? 0) + step);
    plain?.setSelectionRange(offset, offset);
  }

  /** The keys go only when the tap that took the focus has landed, since that moves all else. */
  function noteFocusSoon({ currentTarget }: { currentTarget: HTMLElement }): void {
    setTimeout(() => (hasFocus = currentTarget.contains(document.activeElement)));
  }

  function resetPiece(): void {
    const piece = editor?.pieceUnderCursor();
    if (piece) runner.sandbox.send("resetState", [piece.id]);
    const text =
      "There is no state under the cursor. Put it on a name that has a dotted line where it is declared.";
    if (piece) notices.dismiss("no state");
    else notices.show({ topic: "no state", text, endsWithSketch: true });
  }

  onMount(() => {
    const runFiles = (files: Files): void => void runner.run({ ...doc.sketch, files });
    return commands.add(
      ...editorCommands(commands, () => editor, focus, resetPiece),
      ...liveCommands({ runner, notices, atCursor: () => editor?.atCursor, runFiles }),
    );
  });

  $effect(() => {
    if (mayLoad) loading ??= load();
  });
  $effect(() => editor?.show(doc.openings, doc.sketch.files, view.activeFile));
  $effect(() => editor?.mark(runner.reports.faults.all));
  $effect(() => {
    const { pieces, piecesRunId } = runner.reports;
    editor?.markState(runner.filesOf(piecesRunId) ?? {}, piecesRunId, pieces);
  });
  $effect(() => {
    const { loops, loopsRunId } = runner.reports;
    const { muted, soloed } = runner.mixer.mix;
    const silent = loops.filter(({ name }) => (hasSolo ? !soloed.includes(name) : muted.includes(name)));
    editor?.markSilent(runner.filesOf(loopsRunId) ?? {}, silent);
  });
  $effect(() => void (isPlaying || editor?.darken()));
  $effect(() => {
    const { destination } = view;
    if (destination) editor?.goTo(destination);
    if (destination && !editor) untrack(() => plain?.focus());
  });
</script>

<div class="editor" onfocusin={() => (hasFocus = true)} onfocusout={noteFocusSoon}>
  <div bind:this={container}></div>
  {#if !editor}
    <textarea
      bind:this={plain}
      aria-label="Code, as plain text"
      spellcheck="false"
      autocapitalize="off"
      {...{ autocorrect: "off" }}
      value={doc.sketch.files[view.activeFile]}
      oninput={(event) => setFile(doc, view.activeFile, event.currentTarget.value)}
      onfocus={() => (loading ??= load())}
      onkeydown={(event) => event.key === "Escape" && leaveUntilEscape()}></textarea>
  {/if}
</div>
{#if isTouch && hasFocus}<CodeKeys {type} {moveCursor} {undo} />{/if}
<VimKeys {commands} {notices} {editor} {leave} />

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
  .editor :global(.state-mark) {
    text-decoration: underline dotted var(--muted);
    text-underline-offset: 0.3em;
  }
  .editor :global(.silent-loop) {
    text-decoration: line-through 2px var(--accent);
  }
  .editor :global(.fault-line) {
    background: var(--error-wash);
  }
</style>
