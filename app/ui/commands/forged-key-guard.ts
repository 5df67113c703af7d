import type { Notices } from "../notices.svelte";
import type { Command } from "./command";

/** The commands of these groups change only what is heard and shown. None may delete, download, copy or grant trust. */
const HARMLESS: Command["group"][] = ["Run", "Perform", "Learn", "View"];
/**
 * These open another sketch in the same sandbox, where untrusted code could stay behind and use that sketch's MIDI
 * consent.
 */
const OPENING = ["next-sketch", "previous-sketch", "course", "next-lesson", "previous-lesson"];
/** The limit on commands from the stage. Tapping a tempo stays below it. */
const MOST_COMMANDS = 20;
const WITHIN_MS = 2000;

/** Decides whether a key that the sandbox reports may perform its command, since a sketch can forge keys. */
export class ForgedKeyGuard {
  /** Whether the open sketch came from elsewhere, and the user has neither trusted it nor put it in the set list. */
  isSketchUntrusted = (): boolean => false;
  #timesMs: number[] = [];

  constructor(private readonly notices: Notices) {}

  /** Calls `perform` now, or once the user has confirmed it on the page, or in a flood not at all. */
  admit({ id, group, title }: Command, perform: () => void): void {
    const nowMs = performance.now();
    this.#timesMs = this.#timesMs.filter((timeMs) => nowMs - timeMs < WITHIN_MS);
    if (this.#timesMs.length >= MOST_COMMANDS) return;
    this.#timesMs.push(nowMs);
    if (HARMLESS.includes(group) && !(OPENING.includes(id) && this.isSketchUntrusted())) return perform();
    this.notices.show({
      // One for each command, or a sketch could change what the button does just before it is clicked.
      topic: `keys of ${title}`,
      text: `The stage passed on the keys of "${title}". A sketch can fake those, so nothing was done.`,
      action: { label: "Do it", perform },
      endsWithSketch: true,
    });
  }
}
