import { untrack } from "svelte";
import type { Command } from "../../ui/commands/command";
import { FullScreen } from "../../ui/full-screen.svelte";
import { keepAwake } from "../../ui/wake-lock";

/** Chromium's Keyboard Lock, which the DOM's typings lack. */
interface LockingNavigator {
  keyboard?: { lock?(codes: string[]): Promise<void>; unlock?(): void };
}

type View = "ide" | "code" | "picture";

/**
 * The stage on the whole screen, with the code over it or hidden. Only styles change, so nothing reloads.
 * Construct it while a component starts, since it makes effects.
 */
export class PerformanceMode {
  readonly fullScreen = new FullScreen();
  /** Notices are hidden until a button is pressed, so that none covers the picture. */
  showsNotices = $state(false);
  #view = $state<View>("ide");
  readonly isOn = $derived(this.#view !== "ide");
  readonly isCodeHidden = $derived(this.#view === "picture");

  /** `hideGuide` gives the function that shows it again. `moveFocus` is called when the page shows another view. */
  constructor(hideGuide: () => () => void, moveFocus: () => void) {
    $effect(() => (this.isOn ? untrack(() => this.#takeScreen(hideGuide)) : undefined));
    // This is an effect, so it runs before a command that left the mode goes on to focus something else.
    let shown = this.#view;
    $effect(() => {
      if (shown !== this.#view) untrack(moveFocus);
      shown = this.#view;
    });
  }

  showCode(): void {
    if (this.isCodeHidden) this.#show("code");
  }

  commands(): Command[] {
    return [
      {
        id: "performance-mode",
        title: "Performance mode",
        group: "Perform",
        synonyms: "full screen live present",
        keys: ["Mod+Shift+F"],
        isOn: () => this.isOn,
        perform: () => this.#show(this.isOn ? "ide" : "code"),
      },
      {
        id: "hide-code",
        title: "Hide the code",
        group: "Perform",
        synonyms: "show picture",
        keys: ["F4", "Mod+Shift+H"],
        isOn: () => this.isCodeHidden,
        perform: () => this.#show(this.isCodeHidden ? "code" : "picture"),
      },
    ];
  }

  #show(view: View): void {
    this.#view = view;
    this.showsNotices = false;
  }

  /** Returns the function that undoes it. */
  #takeScreen(hideGuide: () => () => void): () => void {
    const { keyboard } = navigator as LockingNavigator;
    const letSleep = keepAwake(window);
    const showGuide = hideGuide();
    document.documentElement.toggleAttribute("data-performing", true);
    void this.fullScreen.set(true);
    // The editor needs Escape, which would end the full screen. Holding it down still does.
    keyboard?.lock?.(["Escape"]).catch(() => undefined);
    return () => {
      keyboard?.unlock?.();
      void this.fullScreen.set(false);
      document.documentElement.toggleAttribute("data-performing", false);
      showGuide();
      letSleep();
    };
  }
}
