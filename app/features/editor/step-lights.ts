import type { Step } from "../../../sandbox/protocol/reports";
import type { Files } from "../../document/sketch/file-rules";
import type { StretchFollower } from "./edit-trail";
import type { FileTab } from "./file-tab";

/** A step goes dark this long before its end, so that a repeated one blinks. */
const GAP_MS = 40;
const SHORTEST_MS = 50;

/** Lights the steps that sound, wherever their text has moved since it was run. */
export class StepLights {
  /** By file and stretch. Monaco moves a light that is on with the text. */
  readonly #lit = new Map<string, { off(): void; timer: ReturnType<typeof setTimeout> }>();

  show(tab: FileTab, files: Files, steps: Step[]): void {
    let follow: StretchFollower | undefined;
    for (const step of steps) {
      if (step.file !== tab.name) continue;
      const stretch = (follow ??= tab.trail.followerFrom(files[tab.name] ?? ""))(step);
      if (!stretch) continue;
      const key = `${stretch.from} ${stretch.to} ${tab.name}`;
      this.#darken(key);
      const { model } = tab;
      // 1: it does not grow when the user types at its edges.
      const options = { className: "sounding-step", stickiness: 1 };
      const ids = model.deltaDecorations([], [{ range: tab.rangeOf(stretch), options }]);
      this.#lit.set(key, {
        off: () => void (model.isDisposed() || model.deltaDecorations(ids, [])),
        timer: setTimeout(() => this.#darken(key), Math.max(SHORTEST_MS, step.durationMs - GAP_MS)),
      });
    }
  }

  clear(): void {
    for (const key of this.#lit.keys()) this.#darken(key);
  }

  #darken(key: string): void {
    const light = this.#lit.get(key);
    clearTimeout(light?.timer);
    light?.off();
    this.#lit.delete(key);
  }
}
