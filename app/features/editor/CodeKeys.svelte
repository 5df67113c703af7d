<script lang="ts">
  interface Props {
    type: (text: string) => void;
    /** By this many characters. */
    moveCursor: (step: -1 | 1) => void;
    undo: () => void;
  }

  let { type, moveCursor, undo }: Props = $props();
  /** What an on-screen keyboard keeps behind one or two shifts, the most used first. */
  const SIGNS = [..."\"~*[]<>(),.{}=;:-+/_@!?|#&%`$'"];
</script>

<!-- A key must not take the focus, or the on-screen keyboard would close. -->
<div
  class="code-keys"
  role="toolbar"
  aria-label="Keys for code"
  tabindex="-1"
  onmousedown={(event) => event.preventDefault()}
>
  <button class="key" tabindex="-1" aria-label="Cursor left" onclick={() => moveCursor(-1)}>←</button>
  <button class="key" tabindex="-1" aria-label="Cursor right" onclick={() => moveCursor(1)}>→</button>
  <div class="signs">
    {#each SIGNS as sign (sign)}
      <button class="key" tabindex="-1" onclick={() => type(sign)}>{sign}</button>
    {/each}
  </div>
  <button class="key" tabindex="-1" onclick={undo}>Undo</button>
</div>

<style>
  div {
    display: flex;
    gap: 3px;
  }
  .code-keys {
    position: fixed;
    z-index: 3;
    inset: auto 0 var(--keyboard);
    padding: 4px;
    background: var(--case);
    outline: none;
    touch-action: pan-x;
  }
  .signs {
    flex: 1;
    overflow-x: auto;
    font-family: var(--font-code);
    font-variant-ligatures: none;
    scrollbar-width: none;
  }
  button {
    flex: none;
    min-width: 36px;
    padding: 0 8px;
    font-family: inherit;
  }
  .signs button {
    flex-grow: 1;
    font-size: 1.15em;
  }
</style>
