/**
 * Where a tile or a block stands, and how it looks.
 *
 * @example
 * ```ts
 * import { animatableIsometric, createVisualisation, type IsometricOptions } from "attacca";
 *
 * const place: IsometricOptions = { isoX: 2, fill: "tomato" };
 * const block = animatableIsometric().withRenderer(({ context }) => context.addCuboidAt(place));
 * createVisualisation.setup(({ visualisation }) => visualisation.addPermanently("block", block)).render();
 * ```
 */
export interface IsometricOptions {
  /** Tiles up and to the right of the stage's centre. The default is 0. */
  isoX?: number;
  /** Tiles up and to the left. The default is 0. */
  isoY?: number;
  /** Tiles straight up. The default is 0. */
  isoZ?: number;
  /** The colour of a top. A left side is a little lighter, and a right side darker. The default is dark grey. */
  fill?: string;
  /** The colour of the outline. By default there is none. */
  stroke?: string;
  /** The fill's opacity, from 0 to 1. The default is 1. */
  opacity?: number;
  /** Moves it along x, in stage units, without changing what it hides. */
  translateX?: number;
  /** The same along y. */
  translateY?: number;
  /** The same upwards. */
  translateZ?: number;
}

/**
 * The `context` of an isometric object. What all such objects add is drawn after the flat ones, from back to front.
 *
 * @example
 * ```ts
 * import { animatableIsometric, createVisualisation, type IsometricView } from "attacca";
 *
 * function tower(view: IsometricView) {
 *   view.addTileAt({ isoX: -2, isoY: -2, width: 5, height: 5, fill: "silver" });
 *   view.addCuboidAt({ lengthZ: 5, fill: "teal", stroke: "white" });
 * }
 * const town = animatableIsometric().withRenderer(({ context }) => tower(context));
 * createVisualisation.setup(({ visualisation }) => visualisation.addPermanently("town", town)).render();
 * ```
 */
export interface IsometricView {
  /** A tile's width in stage units: 50. */
  readonly tileWidth: number;
  /** A tile's height in stage units: 25. */
  readonly tileHeight: number;
  /** The stage's width. */
  readonly contextWidth: number;
  /** The stage's height. */
  readonly contextHeight: number;
  /** Adds a block. Its lengths are in tiles, and are 1 by default. */
  addCuboidAt(options?: IsometricOptions & { lengthX?: number; lengthY?: number; lengthZ?: number }): void;
  /** Adds one face, which lies flat unless `type` says otherwise. `scale` shrinks it around its middle. */
  addTileAt(
    options?: IsometricOptions & {
      type?: "base" | "side-left" | "side-right";
      width?: number;
      height?: number;
      scale?: number;
    },
  ): void;
}
