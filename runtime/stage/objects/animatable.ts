import { currentRun } from "../../run/current-run";
import { badArgument } from "../arguments";
import type { AnimatableContext } from "../render-context";
import type { VisualTime } from "../timeline/visual-time";

/** The props of an object whose type does not say what they are. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `props.x` must work before one knows generics.
export type AnyProps = Record<string, any>;

/**
 * An object for the stage, with a life of attack, sustain and release. Each method changes the object
 * and returns it.
 * @example
 * ```ts
 * import { animatable, createVisualisation, type Animatable } from "attacca";
 *
 * function dot(x: number): Animatable {
 *   return animatable().withRenderer(({ circle }) => circle({ cx: x, cy: 100, radius: 40 }));
 * }
 * createVisualisation
 *   .setup(({ visualisation }) => {
 *     visualisation.addPermanently("dot", dot(100));
 *   })
 *   .render();
 * ```
 */
export interface Animatable<Props = AnyProps> {
  /**
   * Says how to draw the object. The function is called for every frame.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const dot = animatable().withRenderer(({ circle, releaseFactor }) => {
   *   circle({ cx: 200, cy: 200, radius: 20 + 80 * releaseFactor });
   * });
   * createVisualisation
   *   .setup(({ visualisation }) => {
   *     visualisation.addPermanently("dot", dot);
   *   })
   *   .render();
   * ```
   */
  withRenderer(renderer: (context: AnimatableContext<Props>) => void): Animatable<Props>;
  /**
   * Gives the object its own data, which the renderer receives as `props`. It replaces earlier props.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const dot = animatable<{ size: number }>().withRenderer(({ circle, props }) => {
   *   circle({ cx: 200, cy: 200, radius: props.size });
   * });
   * createVisualisation
   *   .setup(({ visualisation }) => {
   *     visualisation.addPermanently("dot", dot.withProps({ size: 80 }));
   *   })
   *   .render();
   * ```
   */
  withProps(props: Props): Animatable<Props>;
  /**
   * Strikes the object and holds it, with a velocity from 0 to 1 (1 unless given). It ends any release.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const dot = animatable().withRenderer(({ circle, releaseFactor }) => {
   *   circle({ cx: 200, cy: 200, radius: 20 + 80 * releaseFactor });
   * });
   * createVisualisation
   *   .setup(({ visualisation, onNoteDown }) => {
   *     visualisation.addPermanently("dot", dot);
   *     onNoteDown(({ attack }) => dot.attack(attack));
   *   })
   *   .render();
   * ```
   */
  attack(velocity?: number): Animatable<Props>;
  /**
   * Makes each later `release` wait this long before it begins.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const dot = animatable().withRenderer(({ circle, releaseFactor }) => {
   *   circle({ cx: 200, cy: 200, radius: 20 + 80 * releaseFactor });
   * });
   * createVisualisation
   *   .setup(({ visualisation, onNoteDown }) => {
   *     visualisation.addPermanently("dot", dot);
   *     onNoteDown(() => dot.attack().sustain(500).release(200));
   *   })
   *   .render();
   * ```
   */
  sustain(duration: VisualTime): Animatable<Props>;
  /**
   * Lets a held object go: `releaseFactor` falls to 0 over the duration (1000 ms unless given).
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const dot = animatable().withRenderer(({ circle, releaseFactor }) => {
   *   circle({ cx: 200, cy: 200, radius: 20 + 80 * releaseFactor });
   * });
   * createVisualisation
   *   .setup(({ visualisation, onNoteDown, onNoteUp }) => {
   *     visualisation.addPermanently("dot", dot);
   *     onNoteDown(() => dot.attack());
   *     onNoteUp(() => dot.release(400));
   *   })
   *   .render();
   * ```
   */
  release(duration?: VisualTime): Animatable<Props>;
}

/**
 * Makes an object for the stage. With a name, objects that earlier runs spawned take the newest renderer
 * of that name, so that an edit shows on them too.
 * @example
 * ```ts
 * import { animatable, createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onNoteDown, onNoteUp }) => {
 *     onNoteDown(({ visualisation, note, noteNumber, attack }) => {
 *       const ring = animatable("ring").withRenderer(({ circle, props, releaseFactor }) => {
 *         circle({ cx: props.x, cy: 200, radius: 60, opacity: releaseFactor });
 *       });
 *       visualisation.add(note, ring.withProps({ x: noteNumber * 5 }).attack(attack));
 *     });
 *     onNoteUp(({ visualisation, note }) => visualisation.get(note)?.release());
 *   })
 *   .render();
 * ```
 */
export function animatable<Props = AnyProps>(name?: string): Animatable<Props> {
  if (name !== undefined && typeof name !== "string") {
    throw badArgument("animatable's name", "text", name, 'animatable("spark").withRenderer(…)');
  }
  return currentRun().scene.createObject(name) as Animatable<object> as Animatable<Props>;
}
