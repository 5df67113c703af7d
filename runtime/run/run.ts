import type { Scene } from "../stage/scene";

/** One evaluation of a sketch, as the sketch API sees it. */
export interface Run {
  readonly seed: number;
  readonly scene: Scene;
}
