import type { Note } from "../notes/note";
import type { Gradients, Scopes, Shapes } from "./drawing/drawing-context";
import type { Point, Size } from "./drawing/geometry";
import type { AnyProps } from "./objects/animatable";
import type { AudioAnalysis } from "./senses/audio-analysis";
import type { Pointer } from "./senses/pointer";
import type { Timing } from "./timeline/timing-context";

/**
 * What a function that draws receives. Its values hold until that function returns.
 * @example
 * ```ts
 * import { createVisualisation, type RenderContext } from "attacca";
 *
 * function sun({ circle, center }: RenderContext) {
 *   circle({ cx: center.x, cy: center.y, radius: 80, fillStyle: "gold" });
 * }
 * createVisualisation.setup(({ onRender }) => onRender(sun)).render();
 * ```
 */
export interface RenderContext extends Shapes, Gradients, Scopes, Timing {
  /** The stage's width. */
  readonly width: number;
  /** The stage's height. */
  readonly height: number;
  /** The middle of the stage. */
  readonly center: Point;
  /** Milliseconds since the start; in an object's renderer, since that object's first render. */
  readonly time: number;
  /** Milliseconds since the frame before. Multiply a speed by it to move alike at any frame rate. */
  readonly deltaTime: number;
  /** The position that is being heard, in bars from 0: 2.5 is the middle of the third bar. */
  readonly bar: number;
  /** The same position in beats from 0. `beat % 1` runs from 0 to 1 during each beat. */
  readonly beat: number;
  /** The notes that are down, from every source, the oldest first. */
  readonly activeNotes: readonly Readonly<Note>[];
  /** Where the mouse, pen or finger is, and whether it is pressed. */
  readonly pointer: Pointer;
  /** The sound that is being heard: its `level`, `spectrum` and `waveform`. */
  readonly audio: AudioAnalysis;
  /**
   * The canvas's own 2D context, in stage units. What a renderer sets on it ends with that renderer.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ context, center }) => {
   *       context.setLineDash([12, 6]);
   *       context.strokeRect(center.x - 50, center.y - 50, 100, 100);
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly context: CanvasRenderingContext2D;
  /**
   * The middle of something of this size whose top left corner is at 0, 0.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ rect, rotate, centerOf }) => {
   *       const card = { width: 200, height: 120 };
   *       rotate({ degrees: 10, origin: centerOf(card) }, () => rect(card));
   *     });
   *   })
   *   .render();
   * ```
   */
  centerOf(size: Size): Point;
}

/**
 * Where an object is in its life: before any attack, held, fading, or faded out.
 * @example
 * ```ts
 * import { animatable, createVisualisation, type AnimatableStatus } from "attacca";
 *
 * const colours: Record<AnimatableStatus, string> = {
 *   idle: "grey",
 *   sustained: "gold",
 *   releasing: "orange",
 *   released: "black",
 * };
 * const lamp = animatable().withRenderer(({ background, status }) => {
 *   background({ color: colours[status] });
 * });
 * createVisualisation
 *   .setup(({ visualisation }) => {
 *     visualisation.addPermanently("lamp", lamp.attack().sustain(1000).release());
 *   })
 *   .render();
 * ```
 */
export type AnimatableStatus = "idle" | "sustained" | "releasing" | "released";

/**
 * What an object's renderer receives. Its times count from the object's first render.
 * @example
 * ```ts
 * import { animatable, createVisualisation, type AnimatableContext } from "attacca";
 *
 * function ring({ circle, center, releaseFactor }: AnimatableContext) {
 *   circle({ cx: center.x, cy: center.y, radius: 100 * releaseFactor });
 * }
 * createVisualisation
 *   .setup(({ visualisation }) => {
 *     visualisation.add("ring", animatable().withRenderer(ring).attack().release(3000));
 *   })
 *   .render();
 * ```
 */
export interface AnimatableContext<Props = AnyProps> extends RenderContext {
  /** What `withProps` gave the object. */
  readonly props: Props;
  /** Where the object is in its life. */
  readonly status: AnimatableStatus;
  /** The velocity of the latest attack, from 0 to 1. It is 0 before the first. */
  readonly attackValue: number;
  /** 1 while the object is held, falling to 0 during its release. It is 0 before the first attack. */
  readonly releaseFactor: number;
  /** When the latest attack was, or `null` before the first. */
  readonly timeAttacked: number | null;
  /** When the latest release began, or `null` before the first. */
  readonly timeReleased: number | null;
  /** When the object was first drawn: 0, since its times count from there. */
  readonly timeFirstRender: number;
}
