import { withOrigin } from "../errors/origin";
import { animatable } from "../stage/objects/animatable";
import type { RenderContext } from "../stage/render-context";
import { checked, type Checks } from "./option-checks";
import { currentViewRun, type ViewRun } from "./view-run";

/**
 * A view that is on the stage. It stays until you remove its call and run again.
 * @example
 * ```ts
 * import { showPiano, type PianoOptions, type View } from "attacca";
 *
 * const piano: View<PianoOptions> = showPiano();
 * setTimeout(() => piano.set({ color: "hotpink" }), 2000);
 * setTimeout(() => piano.remove(), 8000);
 * ```
 */
export interface View<Options> {
  /**
   * Changes these options, and keeps the others. `undefined` brings back an option's default.
   *
   * @param options - Any of the options that the view was made with.
   * @example
   * ```ts
   * import { loop, showPianoRoll } from "attacca";
   *
   * loop("tune", "c4 e4 g4 b4", { instrument: "keys" });
   * const roll = showPianoRoll();
   * setTimeout(() => roll.set({ direction: "left", color: "hotpink" }), 2000);
   * ```
   */
  set(options: Options): void;
  /**
   * Takes the view off the stage.
   *
   * @example
   * ```ts
   * import { loop, showSpectrum, showStepGrid } from "attacca";
   *
   * loop("beat", "bd hh sn hh");
   * showSpectrum();
   * const grid = showStepGrid({ y: 0, height: "40%" });
   * setTimeout(() => grid.remove(), 3000);
   * ```
   */
  remove(): void;
}

export type Draw = (frame: RenderContext) => void;

const MAX_VIEWS = 256;
const BACKDROP = "#0b0a14";
const shownBy = new WeakMap<ViewRun, Set<string>>();

/**
 * Puts a view on the current run's stage. `prepare` is called for each set of options, and may refuse them.
 * A view is an object of the stage, so that a `background` in `onRender` cannot cover it, wherever that is written.
 */
export function declareView<Options extends object>(
  what: string,
  given: Options,
  checks: Checks<Options>,
  prepare: (options: Options) => Draw,
  element?: Element,
): View<Options> {
  const run = currentViewRun();
  const shown = shownBy.get(run) ?? begin(run);
  if (shown.size >= MAX_VIEWS) {
    throw new RangeError(
      `A sketch can show ${MAX_VIEWS} views. Call ${what} once, at the top of the sketch, and not for each frame or note.`,
    );
  }
  let options = checked(what, given, checks);
  let draw = prepare(options);

  const origin = new Error();
  const id = run.views.newId();
  const { visualisation } = run.scene;
  shown.add(id);
  visualisation.addPermanently(
    id,
    animatable().withRenderer((frame) => {
      try {
        draw(frame);
      } catch (error) {
        throw withOrigin(error, origin);
      }
    }),
  );
  if (element) document.body.append(element);

  function remove(): void {
    shown.delete(id);
    visualisation.remove(id);
    element?.remove();
  }
  // A view that a handler declared would otherwise outlive its run.
  const disown = run.own(remove);

  return {
    set(changes) {
      const next = { ...options, ...checked(what, changes, checks) };
      draw = prepare(next);
      options = next;
    },
    remove: () => {
      disown();
      remove();
    },
  };
}

function begin(run: ViewRun): Set<string> {
  const shown = new Set<string>();
  shownBy.set(run, shown);
  // A sketch that draws nothing itself has had no chance to choose a background.
  run.scene.on("onRender", ({ background }) => {
    const { states, layers } = run.scene;
    if (states.length === 0 && !layers.some(({ isBelow }) => isBelow)) background({ color: BACKDROP });
  });
  return shown;
}
