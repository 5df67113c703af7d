import type { ExecutingOwner, SketchOwner } from "./owner";

/** Makes an audio or video element belong to the owner that plays it. */
export function ownMedia(
  scope: typeof globalThis,
  media: PlayingMedia,
  executingOwner: ExecutingOwner,
): void {
  const { play } = scope.HTMLMediaElement.prototype;
  scope.HTMLMediaElement.prototype.play = function () {
    media.add(this, executingOwner());
    return play.call(this);
  };
  // An element with `autoplay` starts by itself.
  const source = Object.getOwnPropertyDescriptor(scope.HTMLMediaElement.prototype, "src");
  Object.defineProperty(scope.HTMLMediaElement.prototype, "src", {
    ...source,
    set(this: HTMLMediaElement, address: string) {
      media.add(this, executingOwner());
      source?.set?.call(this, address);
    },
  });
}

/** The audio and video elements that sketches have played. Their sound passes no gate, so they must be paused. */
export class PlayingMedia {
  readonly #elements = new Set<HTMLMediaElement>();

  add(element: HTMLMediaElement, owner: SketchOwner | undefined): void {
    if (!this.#elements.has(element)) {
      owner?.own(() => {
        element.pause();
        this.#elements.delete(element);
      });
    }
    this.#elements.add(element);
  }

  pause(): void {
    for (const element of this.#elements) element.pause();
  }
}
