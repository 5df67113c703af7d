import type { Note } from "../notes/note";
import type { Gradients, Scopes, Shapes } from "./drawing/drawing-context";
import type { Point, Size } from "./drawing/geometry";
import type { AnyProps } from "./objects/animatable";
import type { AudioAnalysis } from "./inputs/audio-analysis";
import type { Pointer } from "./inputs/pointer";
import type { Timing } from "./timeline/timing-context";

/**
 * What a function that draws receives. Its values are valid only until that function returns.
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
  /**
   * The stage's width.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * // Drag the stage's edge: the picture follows.
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ rect, text, width, height, center }) => {
   *       rect({
   *         x: 20,
   *         y: 20,
   *         width: width - 40,
   *         height: height - 40,
   *         fillStyle: "gold",
   *       });
   *       text({
   *         text: `${Math.round(width)} × ${Math.round(height)}`,
   *         ...center,
   *         align: "center",
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly width: number;
  /** The stage's height. */
  readonly height: number;
  /** The middle of the stage. */
  readonly center: Point;
  /**
   * Milliseconds since the start. In an object's renderer, milliseconds since that object was first drawn.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, center, time }) => {
   *       const cx = center.x + 70 * Math.cos(time / 500);
   *       const cy = center.y + 70 * Math.sin(time / 500);
   *       circle({ cx, cy, radius: 30, fillStyle: "teal" });
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly time: number;
  /**
   * Milliseconds since the frame before. Multiply a speed by it, and things move equally fast at any frame rate.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * let x = 0;
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, center, width, deltaTime }) => {
   *       x = (x + 0.2 * deltaTime) % width; // 200 units a second.
   *       circle({ cx: x, cy: center.y, radius: 40, fillStyle: "tomato" });
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly deltaTime: number;
  /**
   * The position that is being heard, in bars from 0: 2.5 is the middle of the third bar.
   * @example
   * ```ts
   * import { createVisualisation, loop } from "attacca";
   *
   * loop("beat", "bd hh sn hh");
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ rect, text, width, height, bar }) => {
   *       rect({ width: width * (bar % 1), height, fillStyle: "gold" });
   *       text({ text: bar.toFixed(2), x: 30, y: 90, fontSize: 64 });
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly bar: number;
  /**
   * The position that is being heard, in beats from 0. `beat % 1` runs from 0 to 1 during each beat.
   * @example
   * ```ts
   * import { createVisualisation, loop } from "attacca";
   *
   * loop("kick", "bd*4");
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ circle, center, beat }) => {
   *       const radius = 100 - 50 * (beat % 1);
   *       circle({ cx: center.x, cy: center.y, radius, fillStyle: "tomato" });
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly beat: number;
  /**
   * The notes that are down, from every source, the oldest first.
   * @example
   * ```ts
   * import { createVisualisation, loop, pattern } from "attacca";
   *
   * loop("chords", pattern("<Am7 Fmaj7 C G7>").chord(), { instrument: "keys" });
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ activeNotes, circle, center }) => {
   *       for (const { noteNumber } of activeNotes) {
   *         const strokeStyle = `hsl(${noteNumber * 30} 80% 55%)`;
   *         const radius = 4 * (noteNumber - 44);
   *         circle({
   *           cx: center.x,
   *           cy: center.y,
   *           radius,
   *           strokeStyle,
   *           strokeWidth: 12,
   *         });
   *       }
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly activeNotes: readonly Readonly<Note>[];
  /**
   * Where the mouse, pen or finger is, and whether it is pressed.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * // Move over the stage, and press.
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ pointer, circle, trails }) => {
   *       trails(1000);
   *       const radius = pointer.isDown ? 80 : 30;
   *       circle({ cx: pointer.x, cy: pointer.y, radius, fillStyle: "hotpink" });
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly pointer: Pointer;
  /**
   * The sound that is being heard: its `level`, `spectrum` and `waveform`.
   * @example
   * ```ts
   * import { createVisualisation, loop } from "attacca";
   *
   * loop("bass", "c2 eb2 g1 bb1, bd*4");
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ audio, circle, path, width, center }) => {
   *       const radius = 20 + 200 * audio.level;
   *       circle({ cx: center.x, cy: center.y, radius, fillStyle: "gold" });
   *       const points = Array.from(audio.waveform, (sample, index) => ({
   *         x: (width * index) / audio.waveform.length,
   *         y: center.y * (1 - sample),
   *       }));
   *       path({ points, strokeWidth: 2 });
   *     });
   *   })
   *   .render();
   * ```
   */
  readonly audio: AudioAnalysis;
  /**
   * The canvas's own 2D context, in stage units. What you set on it is undone when your renderer returns.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ context, center, time }) => {
   *       context.setLineDash([24, 12]);
   *       context.lineDashOffset = time / 20;
   *       context.lineWidth = 8;
   *       context.strokeRect(center.x - 80, center.y - 80, 160, 160);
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
   *     onRender(({ rect, rotate, centerOf, time }) => {
   *       const card = { width: 200, height: 200 };
   *       rotate({ degrees: time / 30, origin: centerOf(card) }, () => {
   *         rect({ ...card, cornerRadius: 60, fillStyle: "teal" });
   *       });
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
 * import {
 *   animatable,
 *   createVisualisation,
 *   type AnimatableStatus,
 * } from "attacca";
 *
 * const colours: Record<AnimatableStatus, string> = {
 *   idle: "grey",
 *   sustained: "gold",
 *   releasing: "orange",
 *   released: "brown",
 * };
 * const lamp = animatable().withRenderer(({ background, status }) => {
 *   background({ color: colours[status] });
 * });
 *
 * createVisualisation
 *   .setup(({ visualisation, atTime }) => {
 *     visualisation.addPermanently("lamp", lamp);
 *     atTime(1000, () => lamp.attack().sustain(1000).release());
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
  /**
   * What `withProps` gave the object.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const dot = () =>
   *   animatable<{ cx: number; fillStyle: string }>().withRenderer(
   *     ({ circle, center, props }) => {
   *       circle({ ...props, cy: center.y, radius: 60 });
   *     },
   *   );
   *
   * createVisualisation
   *   .setup(({ visualisation }) => {
   *     visualisation.addPermanently(
   *       "left",
   *       dot().withProps({ cx: 100, fillStyle: "teal" }),
   *     );
   *     visualisation.addPermanently(
   *       "right",
   *       dot().withProps({ cx: 240, fillStyle: "gold" }),
   *     );
   *   })
   *   .render();
   * ```
   */
  readonly props: Props;
  /**
   * Where the object is in its life.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const label = animatable().withRenderer(({ text, center, status }) => {
   *   text({ text: status, ...center, fontSize: 56, align: "center" });
   * });
   *
   * createVisualisation
   *   .setup(({ visualisation, atTime }) => {
   *     visualisation.addPermanently("label", label);
   *     atTime(1000, () => label.attack());
   *     atTime(2000, () => label.release(1000));
   *   })
   *   .render();
   * ```
   */
  readonly status: AnimatableStatus;
  /**
   * The velocity of the latest attack, from 0 to 1. It is 0 before the first.
   * @example
   * ```ts
   * import { animatable, createVisualisation, loop, pattern } from "attacca";
   *
   * loop("beat", pattern("sn*4").velocity("1 0.3 0.6 0.3"));
   * const drum = animatable().withRenderer(
   *   ({ circle, center, attackValue, releaseFactor }) => {
   *     const radius = 100 * attackValue;
   *     circle({
   *       cx: center.x,
   *       cy: center.y,
   *       radius,
   *       fillStyle: "tomato",
   *       opacity: releaseFactor,
   *     });
   *   },
   * );
   *
   * createVisualisation
   *   .setup(({ visualisation, onNoteDown }) => {
   *     visualisation.addPermanently("drum", drum);
   *     onNoteDown(({ attack }) => drum.attack(attack).release(500));
   *   })
   *   .render();
   * ```
   */
  readonly attackValue: number;
  /** 1 while the object is held, falling to 0 during its release. It is 0 before the first attack. */
  readonly releaseFactor: number;
  /**
   * When the latest attack was, in milliseconds since the object was first drawn. It is `null` before the first
   * attack.
   * @example
   * ```ts
   * import { animatable, createVisualisation, loop } from "attacca";
   *
   * loop("tune", "c4 ~ g4 ~");
   * const ball = animatable().withRenderer(
   *   ({ circle, center, animate, timeAttacked, timeReleased }) => {
   *     const radius = animate([
   *       { from: 30, to: 95, duration: 300, startTime: timeAttacked },
   *       { from: 95, to: 30, startTime: timeReleased },
   *     ]);
   *     circle({ cx: center.x, cy: center.y, radius, fillStyle: "teal" });
   *   },
   * );
   *
   * createVisualisation
   *   .setup(({ visualisation, onNoteDown, onNoteUp }) => {
   *     visualisation.addPermanently("ball", ball);
   *     onNoteDown(() => ball.attack());
   *     onNoteUp(() => ball.release());
   *   })
   *   .render();
   * ```
   */
  readonly timeAttacked: number | null;
  /**
   * When the latest release began, in milliseconds since the object was first drawn. It is `null` before the first
   * release.
   */
  readonly timeReleased: number | null;
  /**
   * When the object was first drawn. It is always 0, since the object's times count from then.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const curtain = animatable().withRenderer(
   *   ({ rect, width, height, animate, timeFirstRender }) => {
   *     const y = animate({
   *       from: 0,
   *       to: -height,
   *       duration: 3000,
   *       startTime: timeFirstRender,
   *     });
   *     rect({ y, width, height, fillStyle: "darkred" });
   *   },
   * );
   *
   * createVisualisation
   *   .setup(({ visualisation }) => {
   *     visualisation.addPermanently("curtain", curtain);
   *   })
   *   .render();
   * ```
   */
  readonly timeFirstRender: number;
}
