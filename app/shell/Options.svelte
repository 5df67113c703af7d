<script lang="ts">
  import OfflineStatus from "../offline/OfflineStatus.svelte";
  import type { Workbench } from "./workbench.svelte";

  let { workbench }: { workbench: Workbench } = $props();
  const id = $props.id();
</script>

{#snippet toggle(name: string, label: string, help: string, isOn: boolean, set: (isOn: boolean) => void)}
  <div>
    <input
      id="{id}-{name}"
      type="checkbox"
      role="switch"
      aria-describedby="{id}-{name}-help"
      checked={isOn}
      onchange={(event) => set(event.currentTarget.checked)}
    />
    <label for="{id}-{name}">{label}</label>
    <p id="{id}-{name}-help" class="aside">{help}</p>
  </div>
{/snippet}

{@render toggle(
  "typing",
  "Run as you type",
  "Each pause runs the sketch, if it compiles.",
  workbench.runsAsYouType,
  (isOn) => (workbench.runsAsYouType = isOn),
)}
{@render toggle(
  "network",
  "Allow the network",
  "This sketch alone may fetch from, and send to, any server. Allow it only for code that you trust.",
  workbench.sketch.network,
  (isOn) => workbench.setNetwork(isOn),
)}
<OfflineStatus />

<style>
  div {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 2px 12px;
  }
  label {
    font-weight: 550;
    cursor: pointer;
  }
  p {
    grid-column: 2;
  }
  input {
    width: 32px;
    height: 18px;
    margin: 0;
    border-radius: 9px;
    outline-offset: 2px;
    background: radial-gradient(circle, var(--text) 6px, transparent 7px) left / 18px no-repeat
      var(--line-strong);
    appearance: none;
    cursor: pointer;
  }
  input:checked {
    background: radial-gradient(circle, var(--on-accent) 6px, transparent 7px) right / 18px no-repeat
      var(--accent);
  }
</style>
