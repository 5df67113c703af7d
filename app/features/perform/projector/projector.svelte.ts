import type { Runner } from "../../../playback/runner.svelte";
import type { Notices } from "../../../ui/notices.svelte";
import { PictureFeed } from "./picture-feed";
import { ProjectorWindow } from "./projector-window";

const TOPIC = "projector";
const BLOCKED =
  "The browser blocked the projector's window. Allow pop-ups for this site, at the end of the address bar, and try again.";
const UNREADABLE =
  "The projector stands still, because the stage cannot be copied. An image from another site can cause that: add it as an asset, and reload.";

/** Shows the stage in a window of its own. While that is open, its animation frames drive the stage. */
export class Projector {
  window = $state.raw<ProjectorWindow>();
  readonly #runner: Runner;
  readonly #notices: Notices;
  readonly #isFaded: () => boolean;

  constructor(runner: Runner, notices: Notices, isFaded: () => boolean) {
    this.#runner = runner;
    this.#notices = notices;
    this.#isFaded = isFaded;
  }

  /** Call it from a gesture, or the browser blocks the window. */
  toggle(): void {
    if (this.window) return this.window.close();
    const view = open("", "_blank", "popup,width=960,height=540");
    if (!view) {
      const action = { label: "Try again", perform: () => this.toggle() };
      return this.#notices.show({ topic: TOPIC, text: BLOCKED, action });
    }
    this.#notices.dismiss(TOPIC);
    this.window = new ProjectorWindow(view, this.#isFaded(), () => {
      this.window = undefined;
      this.#runner.setScreen(undefined);
      this.#notices.dismiss(TOPIC);
    });
    this.#feed(this.window);
  }

  #feed(target: ProjectorWindow): void {
    const runner = this.#runner;
    const feed = new PictureFeed<ImageBitmap>({
      nowMs: () => performance.now(),
      project: () => runner.capture.project(runner.screen),
      show: (picture) => (target.isClosed ? picture?.close() : target.show(picture)),
      failing: (isFailing) =>
        isFailing ? this.#notices.show({ topic: TOPIC, text: UNREADABLE }) : this.#notices.dismiss(TOPIC),
    });
    const frame = (): void => {
      if (target.isClosed) return;
      target.view.requestAnimationFrame(frame);
      // Moving to another screen changes the density without a resize.
      const { screen } = target;
      if (screen.width * screen.height > 0 && JSON.stringify(screen) !== JSON.stringify(runner.screen))
        runner.setScreen(screen);
      void feed.frame();
    };
    frame();
  }
}
