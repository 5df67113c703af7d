<script lang="ts">
  import type { Snippet } from "svelte";
  import ConsolePanel from "../../features/panels/ConsolePanel.svelte";
  import { moveBetweenTabs } from "../../ui/tab-keys";
  import type { DeferredParts } from "../deferred.svelte";
  import type { IdeParts } from "../ide-parts";
  import WithParts from "../WithParts.svelte";

  interface Panel {
    name: string;
    /** Mounted only while its tab is chosen, and once the parts have loaded. The console is there from the start. */
    content?: Snippet<[DeferredParts]>;
    action?: { label: string; perform: () => void };
    needsAttention?: () => boolean;
  }

  let { ide }: { ide: IdeParts } = $props();
  const id = $props.id();

  const { actions, commands, devices, doc, notices, runner, setList, view } = $derived(ide);
  const { reports, sandbox } = $derived(runner);

  const panels: [Panel, ...Panel[]] = [
    {
      name: "Console",
      action: { label: "Clear", perform: () => reports.log.clear() },
      needsAttention: () => reports.faults.all.length > 0,
    },
    {
      name: "State",
      content: statePanel,
      action: { label: "Reset all", perform: () => sandbox.send("resetState") },
    },
    { name: "Mixer", content: mixerPanel },
    { name: "Assets", content: assetsPanel },
    { name: "MIDI", content: midiPanel, action: { label: "Panic", perform: () => devices.panic() } },
    { name: "Keyboard", content: keyboardPanel },
    { name: "Set list", content: setListPanel },
  ];
  let chosen = $state.raw(panels[0]);
</script>

{#snippet statePanel({ StatePanel }: DeferredParts)}
  <StatePanel pieces={reports.pieces} {sandbox} reveal={view.reveal} />
{/snippet}
{#snippet mixerPanel({ MixerPanel }: DeferredParts)}
  <MixerPanel {runner} />
{/snippet}
{#snippet assetsPanel({ AssetsPanel }: DeferredParts)}
  <AssetsPanel files={doc.assets.files} {actions} {notices} />
{/snippet}
{#snippet midiPanel({ MidiPanel }: DeferredParts)}
  <MidiPanel {devices} />
{/snippet}
{#snippet keyboardPanel({ KeyboardPanel }: DeferredParts)}
  <KeyboardPanel {devices} {reports} />
{/snippet}
{#snippet setListPanel({ SetListPanel }: DeferredParts)}
  <SetListPanel {setList} {commands} />
{/snippet}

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
    {#if chosen.content}
      <WithParts children={chosen.content} />
    {:else}
      <ConsolePanel log={reports.log} reveal={view.reveal} />
    {/if}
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
