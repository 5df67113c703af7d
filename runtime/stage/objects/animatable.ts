import { badArgument } from "../arguments";
import type { AnimatableContext } from "../render-context";
import { currentStageRun } from "../stage-run";
import type { VisualTime } from "../timeline/visual-time";
import type { IsometricView } from "../isometric/isometric-view";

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
export interface Animatable<Props = AnyProps, Context = AnimatableContext<Props>> {
  /**
   * Says how to draw the object. The function is called for every frame.
   * @param renderer - Takes what it draws with from its argument, as in `({ circle, releaseFactor }) => { … }`.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const star = animatable().withRenderer(({ polygon, center, time }) => {
   *   for (const rotation of [time / 900, -time / 900]) {
   *     polygon({
   *       cx: center.x,
   *       cy: center.y,
   *       radius: 90,
   *       sides: 3,
   *       rotation,
   *       strokeWidth: 6,
   *     });
   *   }
   * });
   *
   * createVisualisation
   *   .setup(({ visualisation }) => {
   *     visualisation.addPermanently("star", star);
   *   })
   *   .render();
   * ```
   */
  withRenderer(renderer: (context: Context) => void): Animatable<Props, Context>;
  /**
   * Gives the object its own data, which the renderer receives as `props`. It replaces earlier props.
   * @param props - An object with anything that the renderer needs.
   * @example
   * ```ts
   * import { animatable, createVisualisation, loop } from "attacca";
   *
   * loop("tune", "c4 e4 g4 b4", { instrument: "pluck" });
   * const label = animatable<{ note: string }>().withRenderer(
   *   ({ text, center, props }) => {
   *     text({ text: props.note, ...center, fontSize: 80, align: "center" });
   *   },
   * );
   *
   * createVisualisation
   *   .setup(({ visualisation, onNoteDown }) => {
   *     visualisation.addPermanently("label", label.withProps({ note: "?" }));
   *     onNoteDown(({ note }) => label.withProps({ note }));
   *   })
   *   .render();
   * ```
   */
  withProps(props: Props): Animatable<Props, Context>;
  /**
   * Strikes the object and holds it, as you would a key. It ends any release.
   * @param velocity - How hard, from 0 to 1. The default is 1. The renderer receives it as `attackValue`.
   * @example
   * ```ts
   * import { animatable, createVisualisation, loop } from "attacca";
   *
   * loop("tune", "c4 ~ g4 ~");
   * const dot = animatable().withRenderer(({ circle, center, releaseFactor }) => {
   *   const radius = 30 + 70 * releaseFactor;
   *   circle({ cx: center.x, cy: center.y, radius, fillStyle: "teal" });
   * });
   *
   * createVisualisation
   *   .setup(({ visualisation, onNoteDown, onNoteUp }) => {
   *     visualisation.addPermanently("dot", dot);
   *     onNoteDown(({ attack }) => dot.attack(attack));
   *     onNoteUp(() => dot.release(400));
   *   })
   *   .render();
   * ```
   */
  attack(velocity?: number): Animatable<Props, Context>;
  /**
   * Makes each later `release` wait this long before it begins.
   * @param duration - The wait, in milliseconds.
   * @example
   * ```ts
   * import { animatable, createVisualisation, loop } from "attacca";
   *
   * loop("beat", "bd");
   * const dot = animatable().withRenderer(({ circle, center, releaseFactor }) => {
   *   const radius = 30 + 70 * releaseFactor;
   *   circle({ cx: center.x, cy: center.y, radius, fillStyle: "teal" });
   * });
   *
   * createVisualisation
   *   .setup(({ visualisation, onNoteDown }) => {
   *     visualisation.addPermanently("dot", dot);
   *     onNoteDown(() => dot.attack().sustain(1000).release(200));
   *   })
   *   .render();
   * ```
   */
  sustain(duration: VisualTime): Animatable<Props, Context>;
  /**
   * Lets a held object go. Its `releaseFactor` falls from 1 to 0 over the duration.
   * @param duration - How long the fade takes, in milliseconds. The default is 1000.
   * @example
   * ```ts
   * import { animatable, createVisualisation, loop } from "attacca";
   *
   * loop("beat", "bd sn");
   * const dot = animatable().withRenderer(({ circle, center, releaseFactor }) => {
   *   const radius = 30 + 70 * releaseFactor;
   *   circle({ cx: center.x, cy: center.y, radius, fillStyle: "teal" });
   * });
   *
   * createVisualisation
   *   .setup(({ visualisation, onNoteDown }) => {
   *     visualisation.addPermanently("dot", dot);
   *     onNoteDown(({ value }) => {
   *       dot.attack().release(value === "bd" ? 900 : 200);
   *     });
   *   })
   *   .render();
   * ```
   */
  release(duration?: VisualTime): Animatable<Props, Context>;
  /**
   * How hard it was last struck, from 0 to 1.
   *
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const dot = animatable().withRenderer(({ circle, center }) =>
   *   circle({ cx: center.x, cy: center.y, radius: 80 }),
   * );
   * createVisualisation
   *   .setup(({ visualisation }) => {
   *     visualisation.add("dot", dot.attack(0.5));
   *     console.log(dot.attackValue, dot.releaseFactor, dot.isSustaining, dot.isReleasing);
   *   })
   *   .render();
   * ```
   */
  readonly attackValue: number;
  /** 1 while it is held. During its release it falls to 0. */
  readonly releaseFactor: number;
  /** Whether it has been struck, and its release has not begun. */
  readonly isSustaining: boolean;
  /** Whether its release is under way. */
  readonly isReleasing: boolean;
}

/**
 * Makes an object for the stage. Give it a name, and an edit to its renderer also shows on the objects of that name
 * that earlier runs made.
 * @param name - The kind of object that it is, such as `"spark"`.
 * @example
 * ```ts
 * import { animatable, createVisualisation, loop } from "attacca";
 *
 * loop("tune", "c4 e4 g4 <b4 d5>", { instrument: "keys" });
 *
 * createVisualisation
 *   .setup(({ onNoteDown, onNoteUp }) => {
 *     onNoteDown(({ visualisation, note, noteNumber }) => {
 *       const dot = animatable("dot").withRenderer(
 *         ({ circle, props, center, releaseFactor }) => {
 *           circle({
 *             cx: center.x + props.x,
 *             cy: center.y,
 *             radius: 50 * releaseFactor,
 *             fillStyle: "gold",
 *           });
 *         },
 *       );
 *       dot.withProps({ x: 20 * (noteNumber - 67) });
 *       visualisation.add(note, dot.attack());
 *     });
 *     onNoteUp(({ visualisation, note }) => {
 *       visualisation.get(note)?.release();
 *     });
 *   })
 *   .render();
 * ```
 */
export function animatable<Props = AnyProps>(name?: string): Animatable<Props> {
  return create(name, false) as Animatable<Props>;
}

/**
 * Makes an object of blocks and tiles that are seen at an angle, as in old video games. It is an `animatable` whose
 * renderer adds them through its `context`.
 *
 * @param name - The kind of object that it is, such as `"tower"`.
 * @example
 * ```ts
 * import { animatableIsometric, createVisualisation, loop } from "attacca";
 *
 * loop("tune", "c4 e4 g4 b4", { instrument: "pluck" });
 *
 * createVisualisation
 *   .setup(({ onNoteDown }) => {
 *     onNoteDown(({ noteNumber, visualisation }) => {
 *       const tower = animatableIsometric().withRenderer(({ context, releaseFactor }) =>
 *         context.addCuboidAt({ isoX: noteNumber - 66, lengthZ: 4 * releaseFactor, fill: "teal" }),
 *       );
 *       visualisation.add(noteNumber, tower.attack().release(2000));
 *     });
 *   })
 *   .render();
 * ```
 */
export function animatableIsometric<Props = AnyProps>(
  name?: string,
): Animatable<Props, Omit<AnimatableContext<Props>, "context"> & { context: IsometricView }> {
  return create(name, true) as ReturnType<typeof animatableIsometric<Props>>;
}

function create(name: string | undefined, isIsometric: boolean): unknown {
  if (name !== undefined && typeof name !== "string") {
    throw badArgument("animatable's name", "text", name, 'animatable("spark").withRenderer(…)');
  }
  return currentStageRun().scene.createObject(name, isIsometric);
}
