import { checkChoice } from "../arguments";

/**
 * How a shape's colour mixes with what is under it. `"add"` and `"screen"` glow like light on a dark stage;
 * `"multiply"` darkens like ink on a light one.
 * @example
 * ```ts
 * import { createVisualisation, type BlendMode } from "attacca";
 *
 * const blendMode: BlendMode = "add";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ background, circle, center, time }) => {
 *       background({ color: "black" });
 *       ["red", "lime", "blue"].forEach((fillStyle, index) => {
 *         const angle = time / 1000 + (index * 2 * Math.PI) / 3;
 *         const cx = center.x + 35 * Math.cos(angle);
 *         const cy = center.y + 35 * Math.sin(angle);
 *         circle({ cx, cy, radius: 65, fillStyle, blendMode, strokeWidth: 0 });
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
