<script lang="ts">
  import { nameOfPitch } from "../../../runtime/notes/pitch";
  import type { Layout } from "../../../runtime/views/typing/layout";
  import type { Commands } from "../../ui/commands/commands.svelte";
  import type { Keyboard } from "./keyboard.svelte";

  let { keyboard, layout, commands }: { keyboard: Keyboard; layout: Layout; commands: Commands } = $props();
  const { piano } = $derived(keyboard);
  const wayOut = $derived(commands.get("vim")?.isOn?.() ? (commands.keysOf("next-pane") ?? ":q") : "Esc");
</script>

{#snippet key(usLetter: string)}
  {@const code = `Key${usLetter}`}
  <kbd class:held={piano.isHeld(code)}>{layout[code]?.character.toUpperCase() ?? usLetter}</kbd>
{/snippet}

<p class="aside">
  {#if keyboard.isTyping}
    Press <kbd>{wayOut}</kbd> to play notes <span>on your keyboard</span>
  {:else}
    Play
    {#each piano.settings.rows === 1 ? "ASDFGHJK" : "ZXCVBNM" as letter (letter)}{@render key(letter)}{/each}
    <span>from {nameOfPitch(piano.root)}</span>
    {#if piano.hasOctaveKeys}<span class="octave">{@render key("Z")}{@render key("X")} octave</span>{/if}
  {/if}
</p>

<style>
  /* What has no room wraps out of sight, so no key or phrase is cut in two. */
  p {
    height: 2em;
    overflow: clip;
    line-height: 2;
  }
  span {
    display: inline-block;
    white-space: nowrap;
  }
  .octave {
    margin-left: 10px;
  }
  kbd {
    display: inline-block;
    min-width: 1ch;
    margin: 0 1px;
    padding: 1px 4px;
    border-radius: 4px;
    background: var(--hover);
    color: var(--text);
    font: 0.88em / 1.5 var(--font-code);
  }
  .held {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
