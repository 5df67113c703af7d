// The parts of the IDE that its first screen does not show. Import them through `deferred`.
export { default as AssetsPanel } from "../assets/AssetsPanel.svelte";
export { default as KeyboardPanel } from "../devices/KeyboardPanel.svelte";
export { default as MidiPanel } from "../devices/midi/MidiPanel.svelte";
export { default as ExportMenu } from "../export/ExportMenu.svelte";
export { default as OpenList } from "../library/OpenList.svelte";
export { default as MixerPanel } from "../panels/MixerPanel.svelte";
export { default as StatePanel } from "../panels/StatePanel.svelte";
export { default as SetListPanel } from "../set-list/SetListPanel.svelte";
export { default as ShareLink } from "../sharing/ShareLink.svelte";
export { default as DockedPiano } from "../views/DockedPiano.svelte";
export { default as KeyOverlay } from "../views/KeyOverlay.svelte";
export { default as Options } from "./Options.svelte";
