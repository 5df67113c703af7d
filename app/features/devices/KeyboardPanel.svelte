<script lang="ts">
  import { type KeyboardSettings, MOST_KEYS, PRIORITIES } from "../../../runtime/keys/keyboard-settings";
  import { nameOfPitch } from "../../../runtime/notes/pitch";
  import type { Reports } from "../../playback/reports.svelte";
  import type { Devices } from "./devices";

  let { devices, reports }: { devices: Devices; reports: Reports } = $props();
  const { settings } = $derived(devices.keyboard.piano);

  const count = (from: number, to: number): number[] =>
    Array.from({ length: to - from + 1 }, (_, index) => from + index);
  const ON_OFF = [true, false];
  const FIELDS: [keyof KeyboardSettings, string, readonly (string | number | boolean)[]][] = [
    ["rows", "Rows", [1, 2]],
    ["rootNote", "Lowest key", count(0, 127)],
    ["polyphony", "Keys at once", count(1, MOST_KEYS)],
    ["priority", "Priority", PRIORITIES],
    ["octaveControls", "Octave keys", ON_OFF],
    ["velocityControls", "Velocity keys", ON_OFF],
  ];

  function labelOf(name: string, value: string | number | boolean): string {
    if (typeof value === "boolean") return value ? "on" : "off";
    return name === "rootNote" ? nameOfPitch(value as number) : String(value);
  }

  function set(name: string, value: unknown): void {
    devices.keyboardSettings.value = { ...devices.keyboardSettings.value, [name]: value };
    devices.applyPreferences();
  }
</script>

<div class="panel">
  {#each FIELDS as [name, label, values] (name)}
    <label>
      {label}
      <select
        disabled={name in reports.keyboardOverrides || (values === ON_OFF && settings.rows === 2)}
        bind:value={() => settings[name], (value) => set(name, value)}
      >
        {#each values as value (value)}<option {value}>{labelOf(name, value)}</option>{/each}
      </select>
    </label>
  {/each}
  {#if !reports.status.computerKeyboard && reports.status.transport !== "idle"}
    <p class="aside">This sketch has turned the computer keyboard off.</p>
  {:else if Object.keys(reports.keyboardOverrides).length > 0}
    <p class="aside">This sketch sets some of these with computerKeyboard().</p>
  {/if}
</div>

<style>
  .panel {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
    gap: 6px 24px;
    padding: 10px 16px;
    font-size: var(--size-small);
  }
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
  }
  select {
    width: 76px;
    height: 24px;
    border: 0;
    border-radius: 5px;
    background: var(--raised);
    color: inherit;
    font: inherit;
  }
  p {
    grid-column: 1 / -1;
  }
</style>
