<script lang="ts">
  import { onMount, untrack } from "svelte";
  import * as v from "valibot";
  import { pixelsOf } from "../../../sandbox/protocol/commands";
  import { Preference } from "../../document/storage/preference.svelte";
  import { SafeStorage } from "../../document/storage/safe-storage";
  import type { Runner } from "../../playback/runner.svelte";
  import type { Commands } from "../../ui/commands/commands.svelte";
  import type { Notices } from "../../ui/notices.svelte";
  import Health from "./Health.svelte";
  import { Curtain } from "./projector/curtain";
  import { Projector } from "./projector/projector.svelte";
  import NextUp from "./set-list/NextUp.svelte";
  import type { SetList } from "./set-list/set-list.svelte";

  interface Props {
    runner: Runner;
    setList: SetList;
    commands: Commands;
    notices: Notices;
  }

  let { runner, setList, commands, notices }: Props = $props();

  let isFaded = $state(false);
  let sheet: HTMLElement;
  const isPerforming = $derived(commands.get("performance-mode")?.isOn?.() ?? false);
  const showsHealth = new Preference(new SafeStorage(), "health", v.boolean(), false);
  const projector = untrack(() => new Projector(runner, notices, () => isFaded));

  let curtain: Curtain;

  function toggleFade(): void {
    isFaded = !isFaded;
    curtain.set(isFaded);
    projector.window?.curtain.set(isFaded);
  }

  /** Moves the read-outs out of the pane, because in performance mode the code covers all of that. */
  function liftOverCode(corner: HTMLElement): () => void {
    const home = corner.parentElement!;
    document.body.append(corner);
    return () => home.append(corner);
  }

  onMount(() => {
    const group = "Perform";
    curtain = new Curtain(sheet, isFaded);
    return commands.add(
      {
        id: "projector",
        title: "Projector window",
        synonyms: "second screen beamer output",
        group,
        perform: () => projector.toggle(),
        isOn: () => projector.window !== undefined,
      },
      {
        id: "fade",
        title: "Fade to black",
        synonyms: "blackout",
        group,
        keys: ["Mod+Shift+B"],
        perform: toggleFade,
        isOn: () => isFaded,
      },
      {
        id: "tap-tempo",
        title: "Tap tempo",
        synonyms: "bpm",
        group,
        keys: ["Mod+Shift+Space"],
        perform: () => runner.taps.tap(performance.now()),
      },
      {
        id: "next-sketch",
        title: "Next sketch of the set list",
        group,
        keys: ["Alt+PageDown"],
        perform: () => void setList.step(1),
      },
      {
        id: "previous-sketch",
        title: "Previous sketch of the set list",
        group,
        keys: ["Alt+PageUp"],
        perform: () => void setList.step(-1),
      },
      {
        id: "health",
        title: "Health read-out",
        synonyms: "fps frame time late notes voices statistics",
        group,
        perform: () => (showsHealth.value = !showsHealth.value),
        isOn: () => showsHealth.value,
      },
    );
  });
</script>

<div class="curtain" bind:this={sheet}></div>
<div>
  <div class="corner" role="region" aria-label="Read-outs" {@attach isPerforming && liftOverCode}>
    {#if showsHealth.value}<Health {runner} />{/if}
    <div aria-live="polite">
      {#if runner.screen}
        {@const { width, height } = pixelsOf(runner.screen)}
        <p class="chip">Projector <b>{width} × {height}</b></p>
      {/if}
      {#if isFaded}
        <button class="chip lit" onclick={toggleFade}>
          Faded to black. <b>Fade in</b>
          <kbd>{commands.keysOf("fade")}</kbd>
        </button>
      {/if}
    </div>
    <NextUp {setList} {commands} status={runner.status} />
  </div>
</div>

<style>
  .curtain {
    position: absolute;
    inset: 0;
    background: #000;
    opacity: 0;
    forced-color-adjust: none;
    pointer-events: none;
  }
  .corner {
    position: absolute;
    z-index: 2;
    top: var(--gap);
    right: var(--gap);
    max-width: calc(100% - 2 * var(--gap));
    pointer-events: none;
  }
  .corner :global(.chip) {
    display: flex;
    align-items: center;
    gap: 0.5em;
    box-sizing: border-box;
    width: fit-content;
    max-width: 100%;
    min-height: var(--size-quiet);
    margin: 0 0 4px auto;
    padding: 2px 9px;
    border-radius: var(--radius);
    background: var(--backing);
    color: var(--muted);
    font-size: var(--size-small);
    white-space: nowrap;
  }
  .corner :global(button.chip) {
    pointer-events: auto;
  }
  .corner :global(.chip.lit) {
    box-shadow: inset 0 0 0 1px var(--accent);
  }
  .corner :global(.chip b) {
    color: var(--text);
    font-weight: 550;
  }
</style>
