<script lang="ts">
  import { onMount } from "svelte";
  import * as v from "valibot";
  import { Preference } from "../../document/storage/preference.svelte";
  import { SafeStorage } from "../../document/storage/safe-storage";
  import type { Commands } from "../../ui/commands/commands.svelte";
  import type { Notices } from "../../ui/notices.svelte";
  import type { CodeEditor } from "./code-editor";

  interface Props {
    commands: Commands;
    notices: Notices;
    editor: CodeEditor | undefined;
    leave: () => void;
  }

  let { commands, notices, editor, leave }: Props = $props();
  const isOn = new Preference(new SafeStorage(), "vim", v.boolean(), false);
  const nextPane = $derived(commands.keysOf("next-pane"));

  onMount(() =>
    commands.add({
      id: "vim",
      title: "Vim keys",
      group: "Options",
      perform: () => (isOn.value = !isOn.value),
      isOn: () => isOn.value,
    }),
  );

  function attachVim(line: HTMLElement): () => void {
    let isWanted = true;
    let end: (() => void) | undefined;
    editor?.loadVim().then(
      (start) => isWanted && (end = start({ line, run: () => commands.perform("run"), leave })),
      () => {
        const text =
          "Vim keys could not be loaded, so the editor has its usual keys. Reload the page to retry.";
        notices.show({ topic: "vim", text });
      },
    );
    return () => {
      isWanted = false;
      end?.();
    };
  }
</script>

{#if isOn.value && editor}
  <div class="strip aside" role="group" aria-label="Vim">
    <div class="line clipped" {@attach attachVim}></div>
    <span class="hint">:w runs, :q {nextPane ? `or ${nextPane}` : ""} leaves</span>
  </div>
{/if}

<style>
  .strip {
    height: 2.2em;
    padding: 0 16px;
    border-top: 1px solid var(--line);
  }
  /* monaco-vim sets the line's display, and its prompt's font and colour, on the elements themselves. */
  .line {
    display: flex !important;
    flex: 1;
    align-items: baseline;
    gap: 1ch;
    color: var(--text);
    font-family: var(--font-code);
    font-variant-ligatures: none;
  }
  .line > :global(:first-child) {
    color: var(--accent);
  }
  .line :global(span span) {
    color: inherit !important;
    font-family: inherit !important;
  }
  .line :global(input) {
    width: 30ch;
    outline: none;
  }
  .line :global(span span + span),
  .line:focus-within + .hint {
    display: none;
  }
  .hint {
    white-space: nowrap;
  }
  /* Over the picture it is as small as it can be, on the same backing as the code. */
  :global([data-performing]) .strip {
    align-self: start;
    max-width: 50%;
    border: 0;
    background: var(--backing);
  }
</style>
