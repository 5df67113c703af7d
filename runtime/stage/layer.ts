import type { Placement } from "./drawing/viewport";

/** A picture that is stacked with the canvas. It belongs to a run, and is shown while that is in charge. */
export interface Layer {
  readonly element: HTMLCanvasElement | SVGSVGElement;
  readonly isBelow: boolean;
  /** Does slow work ahead of the first frame, once set-up is over. */
  prepare?(): Promise<unknown>;
  /** Is called in each frame, before the renderers. */
  fit(placement: Placement): void;
  /** Is called in each frame, after the renderers. */
  draw?(): void;
}

/** Marks a layer's element. What is inside it comes and goes with the layer, whichever run put it there. */
export const LAYER_ATTRIBUTE = "data-attacca-layer";

/** All are below 0, so that the sketch's own elements lie over the picture. */
export const Z_INDEX = { below: "-3", canvas: "-2", above: "-1" };
