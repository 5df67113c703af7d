import { flushSync } from "svelte";
import type { Commands } from "./commands.svelte";

const VOLUME = 'input[aria-label="Volume"]';
const STOP_RECORDING = "Stop recording";
const PANES = ["Code", "Stage", "Panels"] as const;

type Pane = (typeof PANES)[number];

const paneOf = (name: Pane): string => `section[aria-label="${name}"]`;
const find = (selector: string): HTMLElement | null => document.querySelector<HTMLElement>(selector);
const isInSight = (element: HTMLElement | null): boolean =>
  element !== null &&
  element.getClientRects().length > 0 &&
  getComputedStyle(element).visibility === "visible" &&
  !element.closest("[inert]");

/** Works the controls that keep their own state, by their labels, so that a command does just what a click does. */
export class PageControls {
  #volumeBeforeMute = "1";

  constructor(private readonly commands: Commands) {}

  /** `button` is the text of a button in it to press. */
  openPopover(label: string, button?: string): void {
    const opener = this.#reach(`button[popovertarget][aria-label^="${label}"]`) as HTMLButtonElement | null;
    const popover = opener?.popoverTargetElement;
    if (!opener || !popover) return;
    opener.focus();
    if (!popover.matches(":popover-open")) flushSync(() => opener.click());
    const inside = button ? buttonIn(popover, button) : popover.querySelector<HTMLElement>("[type=search]");
    inside?.focus();
    if (button) inside?.click();
  }

  /** By its label or its text. */
  press(pane: Pane, label: string): void {
    const button = buttonIn(find(paneOf(pane)), label);
    if (button && !isInSight(button)) this.#leavePerformance();
    flushSync(() => button?.click());
  }

  isPressed(pane: Pane, label: string): boolean {
    return buttonIn(find(paneOf(pane)), label)?.getAttribute("aria-pressed") === "true";
  }

  focus(selector: string): void {
    this.#reach(selector)?.focus();
  }

  focusPane(pane: Pane): void {
    if (pane === "Code") this.commands.perform("focus-code");
    else this.focus(pane === "Stage" ? paneOf(pane) : `${paneOf(pane)} [role=tab][aria-selected=true]`);
  }

  /** Goes round the panes that are in sight. */
  stepPane(step: 1 | -1): void {
    const panes = PANES.filter((pane) => isInSight(find(paneOf(pane))));
    const at = panes.findIndex((pane) => document.activeElement?.closest(paneOf(pane)));
    const next = panes.at(at < 0 ? Math.min(step, 0) : (at + step) % panes.length);
    if (next) this.focusPane(next);
  }

  get isMuted(): boolean {
    return document.querySelector<HTMLInputElement>(VOLUME)?.value === "0";
  }

  toggleMute(): void {
    const fader = document.querySelector<HTMLInputElement>(VOLUME);
    if (!fader) return;
    if (!this.isMuted) this.#volumeBeforeMute = fader.value;
    fader.value = this.isMuted ? this.#volumeBeforeMute : "0";
    fader.dispatchEvent(new Event("input", { bubbles: true }));
  }

  get isRecording(): boolean {
    return buttonIn(document.body, STOP_RECORDING) !== undefined;
  }

  toggleRecording(): void {
    if (this.isRecording) buttonIn(document.body, STOP_RECORDING)?.click();
    else this.openPopover("Export", "Record");
  }

  #reach(selector: string): HTMLElement | null {
    if (!isInSight(find(selector))) this.#leavePerformance();
    return find(selector);
  }

  #leavePerformance(): void {
    const mode = this.commands.get("performance-mode");
    if (mode?.isOn?.()) flushSync(mode.perform);
  }
}

function buttonIn(parent: Element | null, label: string): HTMLButtonElement | undefined {
  return [...(parent?.querySelectorAll("button") ?? [])].find(
    (button) => (button.getAttribute("aria-label") ?? button.textContent).trim() === label,
  );
}
