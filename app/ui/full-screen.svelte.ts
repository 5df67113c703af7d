import { on } from "svelte/events";
import { createSubscriber } from "svelte/reactivity";

/** The browser's full screen, for the whole page. A browser may lack it or refuse it, and then nothing happens. */
export class FullScreen {
  readonly isPossible = document.fullscreenEnabled;
  readonly #watch = createSubscriber((update) => on(document, "fullscreenchange", update));

  get isOn(): boolean {
    this.#watch();
    return Boolean(document.fullscreenElement);
  }

  /** Never rejects. */
  async set(isOn: boolean): Promise<void> {
    if (!this.isPossible || isOn === this.isOn) return;
    const changing = isOn ? document.documentElement.requestFullscreen() : document.exitFullscreen();
    await changing.catch(() => undefined);
  }
}
