import { checkChoice } from "../arguments";

/**
 * How a shape's colour mixes with what is under it. `"add"` and `"screen"` glow like light on a dark stage;
 * `"multiply"` darkens like ink on a light one.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ background, circle, withStyles }) => {
 *       background({ color: "black" });
 *       withStyles({ blendMode: "add", strokeWidth: 0 }, () => {
 *         circle({ cx: 160, cy: 200, radius: 80, fillStyle: "red" });
 *         circle({ cx: 240, cy: 200, radius: 80, fillStyle: "lime" });
 *       });
 *     });
 *   })
 *   .render();
 * ```
 */
export type BlendMode = (typeof BLEND_MODES)[number];

const BLEND_MODES = [
  "normal",
  "add",
  "multiply",
  "screen",
  "overlay",
  "darken",
  "lighten",
  "color-dodge",
  "color-burn",
  "hard-light",
  "soft-light",
  "difference",
  "exclusion",
  "hue",
  "saturation",
  "color",
  "luminosity",
] as const;

export function compositeOperationOf(mode: BlendMode): GlobalCompositeOperation {
  if (mode === "normal") return "source-over";
  if (mode === "add") return "lighter";
  checkChoice(mode, "blendMode", BLEND_MODES);
  return mode;
}
