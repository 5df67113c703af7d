import { flushSync, tick } from "svelte";
import * as v from "valibot";
import { Preference } from "../document/storage/preference.svelte";
import { SafeStorage } from "../document/storage/safe-storage";
import type { Commands } from "../ui/commands/commands.svelte";
import { deferred } from "./deferred.svelte";

const VOLUME = 'input[aria-label="Volume"]';
const STOP_RECORDING = "Stop recording";
const CHOSEN_TAB = " [role=tab][aria-selected=true]";
/** The panes from left to right, each with the selector of the element in it that takes the focus. */
const PANES = { Learn: CHOSEN_TAB, Code: " .editor", Stage: "", Panels: CHOSEN_TAB };

type Pane = keyof typeof PANES;

const paneOf = (name: Pane): string => `section[aria-label="${name}"]`;
const find = <Found extends HTMLElement>(selector: string): Found | null => document.querySelector(selector);
const hasPlace = (element?: HTMLElement | null): element is HTMLElement =>
  Boolean(element?.getClientRects().length && !element.closest("[inert]"));
const isInSight = (element?: HTMLElement | null): boolean =>
  hasPlace(element) && getComputedStyle(element).visibility === "visible";

/** Works the controls that keep their own state, by their labels, so that a command does just what a click does. */
export class PageControls {
  /** The volume before Mute. It is remembered, or after a reload the sound would come back at full volume. */
  readonly #volumeBeforeMute = new Preference(new SafeStorage(), "unmuted", v.number(), 1);

  constructor(private readonly commands: Commands) {}

  /** In performance mode it opens over the picture, if its button has kept a place there. */
  async openPopover(label: string): Promise<HTMLElement | undefined> {
    const opener = find<HTMLButtonElement>(`button[popovertarget][aria-label*="${label}"]`);
    if (!hasPlace(opener)) await this.commands.leaveMode("performance-mode");
    const popover = opener?.popoverTargetElement;
    if (!(popover instanceof HTMLElement)) return undefined;
    if (!popover.matches(":popover-open")) flushSync(() => opener!.click());
    // Its content may still be loading.
    if (!deferred.parts) await deferred.load().then(tick);
    return popover;
  }

  /** Presses a button of the Export menu. If that is disabled, the menu stays open, since it says why. */
  async exportBy(label: string): Promise<void> {
    const menu = await this.openPopover("Export");
    const button = buttonIn(menu, label);
    if (!button || button.disabled) return;
    button.click();
    if (menu?.matches(":popover-open")) menu.hidePopover();
  }

  async chooseFiles(): Promise<void> {
    buttonIn(await this.openPopover("Open"), "Import…")?.click();
  }

  /** Finds a button by its label or its text. */
  button(pane: Pane, label: string): HTMLButtonElement | undefined {
    return buttonIn(find(paneOf(pane)), label);
  }

  /** Brings a button into sight, and presses it. */
  async press(pane: Pane, label: string): Promise<void> {
    if (!isInSight(this.button(pane, label))) await this.commands.leaveMode("performance-mode");
    flushSync(() => this.button(pane, label)?.click());
  }

  async focus(selector: string): Promise<void> {
    if (!isInSight(find(selector))) await this.commands.leaveMode("performance-mode");
    find(selector)?.focus();
  }

  focusPane(pane: Pane): void {
    if (pane === "Code") this.commands.perform("focus-code");
    else void this.focus(paneOf(pane) + PANES[pane]);
  }

  /** Goes round the panes that are in sight. */
  stepPane(step: 1 | -1): void {
    const panes = (Object.keys(PANES) as Pane[]).filter((pane) =>
      isInSight(find(paneOf(pane) + PANES[pane])),
    );
    const at = panes.findIndex((pane) => document.activeElement?.closest(paneOf(pane)));
    const next = panes.at(at < 0 ? Math.min(step, 0) : (at + step) % panes.length);
    if (next) this.focusPane(next);
  }

  get isMuted(): boolean {
    return find<HTMLInputElement>(VOLUME)?.valueAsNumber === 0;
  }

  toggleMute(): void {
    const fader = find<HTMLInputElement>(VOLUME);
    if (!fader) return;
    if (!this.isMuted) this.#volumeBeforeMute.value = fader.valueAsNumber;
    fader.valueAsNumber = this.isMuted ? this.#volumeBeforeMute.value : 0;
    fader.dispatchEvent(new Event("input", { bubbles: true }));
  }

  get isRecording(): boolean {
    return buttonIn(document.body, STOP_RECORDING) !== undefined;
  }

  toggleRecording(): void {
    if (this.isRecording) buttonIn(document.body, STOP_RECORDING)?.click();
    else void this.exportBy("Record");
  }
}

function buttonIn(parent: Element | null | undefined, label: string): HTMLButtonElement | undefined {
  return [...(parent?.querySelectorAll("button") ?? [])].find(
    (button) => (button.getAttribute("aria-label") ?? button.textContent).trim() === label,
  );
}
