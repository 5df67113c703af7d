<script lang="ts">
  import { layOutKeys } from "../../../../runtime/views/piano/geometry";
  import { SvgKeys } from "../../../../runtime/views/piano/svg-keys";
  import { PianoTouches } from "../../../../runtime/views/piano/touches";
  import { capOf, type Layout } from "../../../../runtime/views/typing/layout";
  import type { Runner } from "../../../playback/runner.svelte";
  import type { KeyPiano } from "../key-piano.svelte";
  import { dockRange } from "./dock-range";

  let { piano, runner, layout }: { piano: KeyPiano; runner: Runner; layout: Layout } = $props();
  const HEIGHT_PIXELS = 76;
  const svg = new SvgKeys(document);
  let width = $state(0);

  const notes = $derived(piano.notes);
  const keybed = $derived(layOutKeys(dockRange(width, Object.values(notes)), width, () => HEIGHT_PIXELS));
  // These two keep their value from one status to the next, so the piano is not drawn again for each.
  const keysPlay = $derived(runner.status.computerKeyboard);
  const litNotes = $derived(runner.status.litNotes.join());
  const labels = $derived(
    new Map(
      Object.entries(keysPlay ? notes : {}).map(([code, note]) => [
        note,
        capOf(layout[code]?.character ?? ""),
      ]),
    ),
  );

  $effect(() => {
    const lit = litNotes.split(",");
    svg.render(keybed, (note) => ({ isActive: lit.includes(`${note}`), label: labels.get(note) }));
  });

  function play(dock: HTMLElement): () => void {
    const touches = new PianoTouches((bytes) => runner.sandbox.midi(bytes, "piano", "piano"));
    const closing = new AbortController();
    dock.append(svg.element);
    touches.channels.set(svg.element, 1);
    dock.addEventListener("pointerdown", ({ pointerId }) => dock.setPointerCapture(pointerId));
    touches.listen(window, closing.signal);
    return () => closing.abort();
  }
</script>

<div class="dock" bind:clientWidth={width} {@attach play}></div>

<style>
  .dock {
    display: flex;
    flex: none;
    overflow: hidden;
    border-top: 6px solid var(--surface);
    background: var(--well);
    cursor: pointer;
  }
  .dock :global(svg) {
    flex: none;
  }
  .dock :global(rect) {
    transition: fill 200ms;
  }
  .dock :global(.active) {
    fill: var(--accent);
    transition: none;
  }
</style>
