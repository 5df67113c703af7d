import type { Stage } from "../stage/stage";
import { Compositor } from "./compositor";

/** The stage as it is seen, pixel for pixel unless that is wider than `maxWidth`. */
export async function pngOf(stage: Stage, maxWidth = Infinity): Promise<Blob> {
  const compositor = new Compositor(stage);
  await compositor.followMarkup();
  const { width, height } = compositor.size;
  const scaled = (side: number): number => Math.max(1, Math.round(side * Math.min(1, maxWidth / width)));
  const canvas = new OffscreenCanvas(scaled(width), scaled(height));
  compositor.paint(canvas.getContext("2d")!);
  return canvas.convertToBlob({ type: "image/png" });
}
