import type { Caller } from "../../run/caller";
import { badArgument } from "../arguments";
import type { Animatable, AnyProps } from "./animatable";
import type { Cast } from "./cast";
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
   * Adds an object that is drawn from its attack until its release ends. An object that had the id is
   * released, and fades out.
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
  add<Props>(id: string | number, object: Animatable<Props>): void;
  /**
   * Adds an object that is always drawn, until it is removed.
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
  addPermanently<Props>(id: string | number, object: Animatable<Props>): void;
  /**
   * The object with this id, if there is one.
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
   *     onNoteDown(() => visualisation.get("dot")?.attack().release());
   *   })
   *   .render();
   * ```
   */
  get<Props = AnyProps>(id: string | number): Animatable<Props> | undefined;
  /**
   * Takes the object with this id off the stage at once.
   * @example
   * ```ts
   * import { animatable, createVisualisation } from "attacca";
   *
   * const dot = animatable().withRenderer(({ circle, releaseFactor }) => {
   *   circle({ cx: 200, cy: 200, radius: 20 + 80 * releaseFactor });
   * });
   * createVisualisation
   *   .setup(({ visualisation, atTime }) => {
   *     visualisation.addPermanently("dot", dot);
   *     atTime("0:05", () => visualisation.remove("dot"));
   *   })
   *   .render();
   * ```
   */
  remove(id: string | number): void;
}

/** A run's `visualisation`. `cast` gives its draft during set-up, and the stage's objects after the swap. */
export function createVisualisationHandle(cast: () => Cast, caller: Caller): Visualisation {
  function add(method: "add" | "addPermanently", id: unknown, object: unknown): void {
    const example = `visualisation.${method}("dot", animatable().withRenderer(…))`;
    if (typeof id !== "string" && typeof id !== "number") {
      throw badArgument(`${method}'s id`, "text or a number", id, example);
    }
    if (!(object instanceof StageObject)) {
      throw badArgument(`${method}'s second argument`, "an animatable", object, example);
    }
    if (!object.renderer) caller.warn(`An object without a renderer draws nothing. Write ${example}.`);
    cast().add(String(id), object, method === "addPermanently");
  }

  return {
    add: (id, object) => add("add", id, object),
    addPermanently: (id, object) => add("addPermanently", id, object),
    get: <Props>(id: string | number) => cast().get(String(id)) as Animatable<Props> | undefined,
    remove: (id) => cast().remove(String(id)),
  };
}
