import type { AnimationOptions } from "./animate";
import type { VisualTime } from "./visual-time";

/** The functions of a render context that depend on its `time`. */
export interface Timing {
  /**
   * A number that moves with time. Give an array for several movements. Each takes the options that it leaves out
   * from the one before. The one that started last is in charge, and if it interrupts another, it begins at that
   * one's current value.
   * @param options - One movement, or an array of them.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   * import { easeOutBounce } from "easing-utils";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, center, height, animate }) => {
   *       const cy = animate([
   *         { from: 0, to: height - 40, duration: 2000, easing: easeOutBounce },
   *         { from: height - 40, to: center.y, startTime: 2500 },
   *       ]);
   *       circle({ cx: center.x, cy, radius: 40, fillStyle: "tomato" });
   *     });
   *   })
   *   .render();
   * ```
   */
  animate(options: AnimationOptions | readonly Partial<AnimationOptions>[]): number;
  /**
   * Whether `time` is still to come. If so, it also calls `draw`.
   * @param time - Milliseconds, or minutes and seconds such as `"1:05"`.
   * @param draw - What to draw until then.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ beforeTime, afterTime, text, center }) => {
   *       const style = { ...center, fontSize: 64, align: "center" } as const;
   *       beforeTime(2000, () => text({ text: "Ready…", ...style }));
   *       afterTime(2000, () => text({ text: "Go!", ...style }));
   *     });
   *   })
   *   .render();
   * ```
   */
  beforeTime(time: VisualTime, draw?: () => void): boolean;
  /**
   * Whether `time` has come. If so, it also calls `draw`.
   * @param time - Milliseconds, or minutes and seconds such as `"1:05"`.
   * @param draw - What to draw from then on.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ afterTime, circle, center }) => {
   *       for (let ring = 0; ring < 8; ring++) {
   *         afterTime(400 * ring, () => {
   *           circle({
   *             cx: center.x,
   *             cy: center.y,
   *             radius: 12 + 12 * ring,
   *             strokeWidth: 6,
   *           });
   *         });
   *       }
   *     });
   *   })
   *   .render();
   * ```
   */
  afterTime(time: VisualTime, draw?: () => void): boolean;
  /**
   * Whether `start` has come and `end` has not. If so, it also calls `draw`.
   * @param start - Milliseconds, or minutes and seconds such as `"1:05"`.
   * @param end - When it is over.
   * @param draw - What to draw in between.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ duringTimeInterval, background, circle, center }) => {
   *       background({ color: "midnightblue" });
   *       duringTimeInterval("0:01", "0:04", () => {
   *         circle({ cx: center.x, cy: center.y, radius: 90, fillStyle: "ivory" });
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  duringTimeInterval(start: VisualTime, end: VisualTime, draw?: () => void): boolean;
}
