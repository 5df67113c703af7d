import type { AnimationOptions } from "./animate";
import type { VisualTime } from "./visual-time";

/** The functions of a render context that depend on its `time`. */
export interface Timing {
  /**
   * A number that moves with time. In an array, a segment inherits what it leaves out from the one before,
   * and the one that started last rules, beginning from the value of a segment that it interrupts.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, center, animate }) => {
   *       const radius = animate([
   *         { from: 0, to: 150, duration: 1000 },
   *         { from: 150, to: 50, startTime: 2000 },
   *       ]);
   *       circle({ cx: center.x, cy: center.y, radius });
   *     });
   *   })
   *   .render();
   * ```
   */
  animate(options: AnimationOptions | readonly Partial<AnimationOptions>[]): number;
  /**
   * Whether `time` is still to come. If so, it also calls `draw`.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ beforeTime, background }) => {
   *       if (beforeTime("0:05")) background({ color: "black" });
   *     });
   *   })
   *   .render();
   * ```
   */
  beforeTime(time: VisualTime, draw?: () => void): boolean;
  /**
   * Whether `time` has come. If so, it also calls `draw`.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ afterTime, background }) => {
   *       afterTime(2000, () => background({ color: "gold" }));
   *     });
   *   })
   *   .render();
   * ```
   */
  afterTime(time: VisualTime, draw?: () => void): boolean;
  /**
   * Whether `start` has come and `end` has not. If so, it also calls `draw`.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ duringTimeInterval, background }) => {
   *       duringTimeInterval("0:02", "0:04", () => background({ color: "teal" }));
   *     });
   *   })
   *   .render();
   * ```
   */
  duringTimeInterval(start: VisualTime, end: VisualTime, draw?: () => void): boolean;
}
