import type { Point } from "../drawing/geometry";
import type { Placement } from "../drawing/viewport";

/**
 * The mouse, pen or first finger, in stage units. It starts in the middle, and stops at the stage's edges.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ pointer, circle }) => {
 *       circle({ cx: pointer.x, cy: pointer.y, radius: pointer.isDown ? 60 : 20 });
 *     });
 *   })
 *   .render();
 * ```
 */
export interface Pointer extends Readonly<Point> {
  /** Whether it is pressed. A tap between two frames counts for one frame. */
  readonly isDown: boolean;
}

/** Follows the pointer over a window, for as long as that lives. */
export class PointerTracker {
  #inWindow: Point | undefined;
  #isDown = false;
  #wasPressed = false;

  constructor(window: EventTarget) {
    for (const type of ["pointerdown", "pointermove", "pointerup", "pointercancel"]) {
      window.addEventListener(type, (event) => this.#follow(event as PointerEvent), true);
    }
  }

  take({ box, size: { width, height } }: Placement): Pointer {
    const isDown = this.#isDown || this.#wasPressed;
    this.#wasPressed = false;
    const at = this.#inWindow;
    const within = (share: number): number => Math.min(1, Math.max(0, share));
    return {
      x: width * (at ? within((at.x - box.x) / box.width) : 0.5),
      y: height * (at ? within((at.y - box.y) / box.height) : 0.5),
      isDown,
    };
  }

  #follow({ type, isPrimary, clientX, clientY, buttons }: PointerEvent): void {
    if (!isPrimary) return;
    // A cancelled pointer has no position.
    if (type !== "pointercancel") this.#inWindow = { x: clientX, y: clientY };
    this.#isDown = (buttons & 1) === 1;
    this.#wasPressed ||= type === "pointerdown" && this.#isDown;
  }
}
