import type { Point, Size } from "./geometry";

/** Places the canvas in the pane, and gives it a pixel for each of the screen's. */
export class Viewport {
  /** Where the stage lies in the pane, in CSS pixels. */
  box: Point & Size = { x: 0, y: 0, width: 1, height: 1 };
  readonly #canvas: HTMLCanvasElement;
  #pane: Size;
  #pixelRatio = 1;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
    this.#pane = { width: canvas.width, height: canvas.height };
    Object.assign(canvas.style, { position: "absolute", background: "white" });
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

  /** Fits a stage of this size into the pane, and gives the transform from its units to pixels. */
  fit({ width, height }: Size): DOMMatrix {
    const canvas = this.#canvas;
    const pane = this.#pane;
    const ratio = this.#pixelRatio;
    const scale = Math.min(pane.width / width, pane.height / height) * ratio;
    const pixelsWide = Math.max(1, Math.round(width * scale));
    const pixelsHigh = Math.max(1, Math.round(height * scale));
    if (canvas.width !== pixelsWide) canvas.width = pixelsWide;
    if (canvas.height !== pixelsHigh) canvas.height = pixelsHigh;
    // Edges lie on whole pixels of the screen, or the browser would blur the picture.
    const box = (this.box = {
      x: Math.trunc((pane.width * ratio - pixelsWide) / 2) / ratio,
      y: Math.trunc((pane.height * ratio - pixelsHigh) / 2) / ratio,
      width: pixelsWide / ratio,
      height: pixelsHigh / ratio,
    });
    Object.assign(canvas.style, {
      left: `${box.x}px`,
      top: `${box.y}px`,
      width: `${box.width}px`,
      height: `${box.height}px`,
    });
    return new DOMMatrix([pixelsWide / width, 0, 0, pixelsHigh / height, 0, 0]);
  }
}
