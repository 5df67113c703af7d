import type { Point, Size } from "./geometry";

/** How a stage is shown. */
export interface Placement {
  /** In stage units. */
  readonly size: Size;
  /** In the screen's pixels. */
  readonly pixels: Size;
  /** Where it lies in the pane, in CSS pixels. */
  readonly box: Point & Size;
}

export function place({ style }: ElementCSSInlineStyle, { x, y, width, height }: Placement["box"]): void {
  Object.assign(style, { left: `${x}px`, top: `${y}px`, width: `${width}px`, height: `${height}px` });
}

/** Places the canvas in the pane, and gives it a pixel for each of the screen's. */
export class Viewport {
  readonly #canvas: HTMLCanvasElement;
  #pane: Size;
  #pixelRatio = 1;
  #placed: { key: string; placement: Placement } | undefined;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
    this.#pane = { width: canvas.width, height: canvas.height };
    canvas.style.position = "absolute";
  }

  setPane(cssWidth: number, cssHeight: number, pixelRatio: number): void {
    // A hidden pane has no size. Sketches go on with the last one rather than divide by zero.
    if (!(cssWidth > 0 && cssHeight > 0 && pixelRatio > 0)) return;
    this.#pane = { width: cssWidth, height: cssHeight };
    this.#pixelRatio = pixelRatio;
  }

  /** The size in stage units. A side that is not set follows the pane's shape. */
  sizeFor({ width, height }: Partial<Size>): Size {
    const pane = this.#pane;
    return {
      width: width ?? (height === undefined ? pane.width : (height * pane.width) / pane.height),
      height: height ?? (width === undefined ? pane.height : (width * pane.height) / pane.width),
    };
  }

  /** Fits a stage of this size into the pane. While nothing changes, it returns the same object. */
  fit({ width, height }: Size): Placement {
    const canvas = this.#canvas;
    const pane = this.#pane;
    const ratio = this.#pixelRatio;
    const scale = Math.min(pane.width / width, pane.height / height) * ratio;
    const pixelsWide = Math.max(1, Math.round(width * scale));
    const pixelsHigh = Math.max(1, Math.round(height * scale));
    if (canvas.width !== pixelsWide) canvas.width = pixelsWide;
    if (canvas.height !== pixelsHigh) canvas.height = pixelsHigh;
    const key = [width, height, ratio, pane.width, pane.height].join();
    // Writing styles is slow, even when they stay the same.
    if (key === this.#placed?.key) return this.#placed.placement;
    // Edges lie on whole pixels of the screen, or the browser would blur the picture.
    const box = {
      x: Math.trunc((pane.width * ratio - pixelsWide) / 2) / ratio,
      y: Math.trunc((pane.height * ratio - pixelsHigh) / 2) / ratio,
      width: pixelsWide / ratio,
      height: pixelsHigh / ratio,
    };
    place(canvas, box);
    const placement = { size: { width, height }, pixels: { width: pixelsWide, height: pixelsHigh }, box };
    this.#placed = { key, placement };
    return placement;
  }
}
