import type { RenderContext } from "../stage/render-context";
import type { Box } from "./area";

const PLACEMENT = ["position", "left", "top", "width", "height"] as const;

/** Lays an element over a box of the stage, unless the sketch has moved it into an element of its own. */
export function overlay(element: HTMLElement | SVGElement): (box: Box, frame: RenderContext) => void {
  let placed: string[] = [];
  return ({ x, y, width, height }, frame) => {
    // The canvas's own style is read, since measuring it would lay out the page in every frame.
    const { style } = frame.context.canvas;
    const scale = parseFloat(style.width) / frame.width;
    const edges = [parseFloat(style.left) + x * scale, parseFloat(style.top) + y * scale];
    const wanted =
      element.parentNode === element.ownerDocument.body
        ? ["absolute", ...[...edges, width * scale, height * scale].map((pixels) => `${pixels}px`)]
        : [];
    PLACEMENT.forEach((property, index) => {
      if (wanted[index] !== placed[index]) element.style[property] = wanted[index] ?? "";
    });
    placed = wanted;
  };
}
