import type { Caller } from "../../run/caller";
import { badArgument } from "../arguments";
import type { Animatable, AnyProps } from "./animatable";
import type { ObjectList } from "./object-list";
import { StageObject } from "./stage-object";

/**
 * The objects on the stage, by id. They are drawn in the order in which they were added.
 * @example
 * ```ts
 * import { animatable, createVisualisation, type Visualisation } from "attacca";
 *
 * const dot = animatable().withRenderer(({ circle, releaseFactor }) => {
 *   circle({ cx: 200, cy: 200, radius: 20 + 80 * releaseFactor });
 * });
 * const fill = (visualisation: Visualisation) => visualisation.addPermanently("dot", dot);
 * createVisualisation
 *   .setup(({ atStart }) => {
 *     atStart(({ visualisation }) => fill(visualisation));
 *   })
 *   .render();
 * ```
 */
export interface Visualisation {
  /**
   * Adds an object that is drawn from its attack until its release ends. If another object has this id, that one is
   * released and fades out. It returns the object.
   * @param id - What `get` and `remove` find it by, such as a note's name.
   * @param object - What `animatable` made.
   * @example
   * ```ts
   * import { animatable, createVisualisation, loop } from "attacca";
   *
   * loop("rain", "c5 g5 e5 a5", { instrument: "pluck" });
   *
   * createVisualisation
   *   .setup(({ onNoteDown, width }) => {
   *     onNoteDown(({ visualisation, note }) => {
   *       const cx = Math.random() * width;
   *       const drop = animatable().withRenderer(
   *         ({ circle, height, releaseFactor }) => {
   *           const cy = height * (1 - releaseFactor);
   *           circle({ cx, cy, radius: 20, fillStyle: "skyblue" });
   *         },
   *       );
   *       visualisation.add(note, drop.attack().release(1800));
   *     });
   *   })
   *   .render();
   * ```
   */
  add<Props, Context>(id: string | number, object: Animatable<Props, Context>): Animatable<Props, Context>;
  /**
   * Adds an object that is always drawn, until it is removed. It returns the object.
   * @param id - What `get` and `remove` find it by.
   * @param object - What `animatable` made.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const sun = animatable().withRenderer(({ circle, center, time }) => {
   *   const radius = 80 + 10 * Math.sin(time / 300);
   *   circle({ cx: center.x, cy: center.y, radius, fillStyle: "gold" });
   * });
   *
   * createVisualisation
   *   .setup(({ visualisation }) => {
   *     visualisation.addPermanently("sun", sun);
   *   })
   *   .render();
   * ```
   */
  addPermanently<Props, Context>(
    id: string | number,
    object: Animatable<Props, Context>,
  ): Animatable<Props, Context>;
  /**
   * The object with this id, if there is one.
   * @param id - The id that it was added with.
   * @example
   * ```ts
   * import { animatable, createVisualisation, loop } from "attacca";
   *
   * loop("beat", "bd*4");
   * const dot = animatable().withRenderer(({ circle, center, releaseFactor }) => {
   *   const radius = 30 + 70 * releaseFactor;
   *   circle({ cx: center.x, cy: center.y, radius, fillStyle: "teal" });
   * });
   *
   * createVisualisation
   *   .setup(({ visualisation, onNoteDown }) => {
   *     visualisation.addPermanently("dot", dot);
   *     onNoteDown(() => visualisation.get("dot")?.attack().release(400));
   *   })
   *   .render();
   * ```
   */
  get<Props = AnyProps>(id: string | number): Animatable<Props> | undefined;
  /**
   * Takes the object with this id off the stage at once.
   * @param id - The id that it was added with.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const curtain = animatable().withRenderer(({ background }) => {
   *   background({ color: "darkred" });
   * });
   *
   * createVisualisation
   *   .setup(({ visualisation, atTime, onRender }) => {
   *     onRender(({ text }) =>
   *       text({ text: "Ta-da!", x: 40, y: 120, fontSize: 64 }),
   *     );
   *     visualisation.addPermanently("curtain", curtain);
   *     atTime("0:02", () => visualisation.remove("curtain"));
   *   })
   *   .render();
   * ```
   */
  remove(id: string | number): void;
}

/** A run's `visualisation`. `objects` gives its draft during set-up, and the stage's objects after the swap. */
export function createVisualisationHandle(objects: () => ObjectList, caller: Caller): Visualisation {
  function add<Added>(method: "add" | "addPermanently", id: unknown, object: Added): Added {
    const example = `visualisation.${method}("dot", animatable().withRenderer(…))`;
    if (typeof id !== "string" && typeof id !== "number") {
      throw badArgument(`${method}'s id`, "text or a number", id, example);
    }
    if (!(object instanceof StageObject)) {
      throw badArgument(`${method}'s second argument`, "an animatable", object, example);
    }
    if (!object.renderer) caller.warn(`An object without a renderer draws nothing. Write ${example}.`);
    objects().add(String(id), object, method === "addPermanently");
    return object;
  }

  return {
    add: (id, object) => add("add", id, object),
    addPermanently: (id, object) => add("addPermanently", id, object),
    get: <Props>(id: string | number) => objects().get(String(id)) as Animatable<Props> | undefined,
    remove: (id) => objects().remove(String(id)),
  };
}
