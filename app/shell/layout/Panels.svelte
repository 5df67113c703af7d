<script lang="ts">
  import type { DeferredParts } from "../deferred.svelte";
  import { moveBetweenTabs } from "../../ui/tab-keys";
  import WithParts from "../WithParts.svelte";
  import type { Workbench } from "../../document/sketch-document.svelte";
  import ConsolePanel from "../../features/panels/ConsolePanel.svelte";

  interface Panel {
    name: string;
    /** Mounted only while its tab is chosen. The console is there from the start. */
    part?: Extract<keyof DeferredParts, `${string}Panel`>;
    action?: { label: string; perform: () => void };
    needsAttention?: () => boolean;
  }

  let { workbench }: { workbench: Workbench } = $props();
  const id = $props.id();

  const panels: [Panel, ...Panel[]] = [
    {
      name: "Console",
      action: { label: "Clear", perform: () => workbench.runner.log.clear() },
      needsAttention: () => workbench.runner.faults.all.length > 0,
    },
    {
      name: "State",
      part: "StatePanel",
      action: { label: "Reset all", perform: () => workbench.runner.playback.resetState() },
    },
    { name: "Mixer", part: "MixerPanel" },
    { name: "Assets", part: "AssetsPanel" },
    { name: "MIDI", part: "MidiPanel", action: { label: "Panic", perform: () => workbench.rig.panic() } },
    { name: "Keyboard", part: "KeyboardPanel" },
    { name: "Set list", part: "SetListPanel" },
  ];
  let chosen = $state.raw(panels[0]);
</script>

<section class="pane" aria-label="Panels">
  <div class="strip">
    <div role="tablist" aria-label="Panels">
      {#each panels as panel (panel.name)}
        <button
          role="tab"
          class={["tab", { chosen: panel === chosen }]}
          aria-selected={panel === chosen}
          aria-controls={id}
          tabindex={panel === chosen ? 0 : -1}
          onclick={() => (chosen = panel)}
          onkeydown={moveBetweenTabs}
        >
          {panel.name}
          {#if panel.needsAttention?.()}<span class="lamp"></span>{/if}
        </button>
      {/each}
    </div>
    {#if chosen.action}
      <button class="quiet" onclick={chosen.action.perform}>{chosen.action.label}</button>
    {/if}
  </div>
  <div {id} role="tabpanel" aria-label={chosen.name} tabindex="0">
    {#if chosen.part}<WithParts>
        {#snippet children(parts)}{@const Content = parts[chosen.part!]}<Content {workbench} />{/snippet}
      </WithParts>{:else}<ConsolePanel {workbench} />{/if}
  </div>
</section>

<style>
  [role="tablist"] {
    flex: 1;
  }
  .lamp {
    --lamp: var(--error);
    display: inline-block;
  }
  [role="tabpanel"] {
    position: relative;
    flex: 1;
    overflow-y: auto;
    border-top: 1px solid var(--line);
  }
</style>
