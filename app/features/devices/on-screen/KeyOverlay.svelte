<script lang="ts">
  import type { Key } from "../../../../runtime/keys/key";
  import { KeyCaps } from "../../../../runtime/views/typing/key-caps";
  import type { Layout } from "../../../../runtime/views/typing/layout";

  let { pressed, layout }: { pressed: readonly Key[]; layout: Layout } = $props();
  const board = new KeyCaps(document);

  $effect(() => board.label(layout));
  $effect(() => {
    for (const cap of board.caps) {
      const isDown = pressed.some(({ code }) => code === cap.code);
      board.light(cap, isDown, Number(isDown));
    }
  });
</script>

<div class="overlay" {@attach (overlay) => overlay.append(board.element)}></div>

<style>
  .overlay {
    position: absolute;
    top: 12px;
    right: 12px;
    width: clamp(min(340px, 86%), 56%, 720px);
    padding: 6px;
    border-radius: var(--radius-pane);
    background: color-mix(in srgb, var(--well) 70%, transparent);
    pointer-events: none;
  }
  /* A quick press lingers, so that the back row sees it. */
  .overlay :global(.keyboard-key:not(.keyboard-key-down)) {
    transition:
      background-color 600ms,
      color 600ms,
      box-shadow 600ms;
  }
</style>
