// The parts of the IDE that its first screen does not show. Import them through `deferred`.
export { default as AssetsPanel } from "../features/library/AssetsPanel.svelte";
export { default as KeyboardPanel } from "../features/devices/KeyboardPanel.svelte";
export { default as MidiPanel } from "../features/devices/midi/MidiPanel.svelte";
export { default as ExportMenu } from "../features/export/ExportMenu.svelte";
export { default as OpenList } from "../features/library/OpenList.svelte";
export { default as MixerPanel } from "../features/panels/MixerPanel.svelte";
export { default as StatePanel } from "../features/panels/StatePanel.svelte";
export { default as SetListPanel } from "../features/perform/set-list/SetListPanel.svelte";
export { default as ShareLink } from "../features/share/ShareLink.svelte";
export { default as DockedPiano } from "../features/devices/on-screen/DockedPiano.svelte";
export { default as KeyOverlay } from "../features/devices/on-screen/KeyOverlay.svelte";
export { default as Options } from "./layout/Options.svelte";
