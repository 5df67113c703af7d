<script lang="ts">
  import { nameOfPitch } from "../../runtime/notes/pitch";
  import type { Keyboard } from "./keyboard.svelte";

  let { keyboard }: { keyboard: Keyboard } = $props();
  const { piano } = $derived(keyboard);
</script>

<p class="aside clipped">
  {#if keyboard.isTyping}
    Press <kbd>Esc</kbd> to play notes on your keyboard
  {:else}
    Play
    {#each piano.settings.rows === 1 ? "ASDFGHJK" : "ZXCVBNM" as letter (letter)}<kbd
        class:held={piano.isHeld(`Key${letter}`)}
      >
        {letter}
      </kbd>{/each}
    from {nameOfPitch(piano.root)}
    {#if piano.hasOctaveKeys}<span><kbd>Z</kbd><kbd>X</kbd> octave</span>{/if}
  {/if}
</p>

<style>
  span {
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
    font: 10.5px / 1.5 var(--font-code);
  }
  .held {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
