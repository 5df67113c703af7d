import { checkFunction, checkObject } from "./arguments";
import { runSetUp } from "./run-set-up";
import { checkedSettings, type VisualisationSettings } from "./settings";
import type { SetupContext } from "./setup-context";
import { currentStageRun } from "./stage-run";

/**
 * A visualisation being described. The steps may come in any order, with `render` last.
 * @example
 * ```ts
 * import { createVisualisation, type VisualisationBuilder } from "attacca";
 *
 * const square: VisualisationBuilder = createVisualisation.withSettings({ width: 800, height: 800 });
 * square.setup(({ onRender }) => onRender(({ background }) => background({ color: "teal" }))).render();
 * ```
 */
export interface VisualisationBuilder<State = object> {
  /**
   * Sets the stage's size, its frame rate, and whether the computer's keys play.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .withSettings({ width: 1600, height: 900, fps: 8 })
   *   .setup(({ onRender }) => {
   *     onRender(({ background, circle, time }) => {
   *       background({ color: "teal" });
   *       circle({
   *         cx: (time / 2) % 1600,
   *         cy: 450,
   *         radius: 200,
   *         fillStyle: "gold",
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  withSettings(settings: VisualisationSettings): VisualisationBuilder<State>;
  /**
   * Gives `setup` its `state`. When you run an edit, the values that you edited change, and the
   * rest go on.
   * @param state - An object with the starting values.
   * @example
   * ```ts
   * import { createVisualisation, loop } from "attacca";
   *
   * loop("beat", "bd hh sn hh");
   *
   * // Edit the colour and run again: the count goes on.
   * createVisualisation
   *   .withState({ hits: 0 })
   *   .setup(({ state, onNoteDown, onRender }) => {
   *     onNoteDown(() => state.hits++);
   *     onRender(({ text, center }) => {
   *       text({
   *         text: state.hits,
   *         ...center,
   *         fontSize: 80,
   *         align: "center",
   *         fillStyle: "teal",
   *       });
   *     });
   *   })
   *   .render();
   * ```
   */
  withState<Added extends object>(state: Added): VisualisationBuilder<State & Added>;
  /**
   * Takes the function that says what to draw and how to answer notes. It runs once in every run.
   * @param setup - Takes the handlers that it needs from its argument, as in `({ onRender }) => { … }`.
   * @example
   * ```ts
   * import { createVisualisation, loop } from "attacca";
   *
   * loop("beat", "bd ~ bd bd");
   *
   * createVisualisation
   *   .setup(({ onNoteDown, onRender }) => {
   *     let radius = 60;
   *     onNoteDown(() => (radius = 100));
   *     onRender(({ circle, center }) => {
   *       radius *= 0.97;
   *       circle({ cx: center.x, cy: center.y, radius, fillStyle: "tomato" });
   *     });
   *   })
   *   .render();
   * ```
   */
  setup(setup: (context: SetupContext<State>) => void): VisualisationBuilder<State>;
  /**
   * Ends the chain and runs its `setup`. Without it, nothing is shown.
   * @example
   * ```ts
   * import { createVisualisation } from "attacca";
   *
   * createVisualisation
   *   .setup(({ onRender }) => {
   *     onRender(({ text, center }) => {
   *       text({ text: "Rendered!", ...center, fontSize: 56, align: "center" });
   *     });
   *   })
   *   .render();
   * ```
   */
  render(): void;
}

/**
 * Begins a picture. Describe it with `setup`, and end with `render`.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ background, circle, center, time }) => {
 *       background({ color: "midnightblue" });
 *       const radius = 70 + 25 * Math.sin(time / 400);
 *       circle({ cx: center.x, cy: center.y, radius, fillStyle: "gold" });
 *     });
 *   })
 *   .render();
 * ```
 */
export const createVisualisation: VisualisationBuilder = {
  withSettings: (settings) => beginChain().withSettings(settings),
  withState: (state) => beginChain().withState(state),
  setup: (setup) => beginChain().setup(setup),
  render: () => beginChain().render(),
};

function beginChain(): VisualisationBuilder {
  const { scene } = currentStageRun();
  const settings: VisualisationSettings = {};
  const setups: ((context: SetupContext) => void)[] = [];
  let state: object | undefined;

  const chain: VisualisationBuilder = {
    withSettings(added) {
      Object.assign(settings, checkedSettings(added, scene.caller));
      return chain;
    },
    withState<Added extends object>(added: Added) {
      checkObject(added, "withState's argument", "withState({ count: 0 })");
      state = state ? { ...state, ...added } : added;
      return chain as VisualisationBuilder<Added>;
    },
    setup(setup) {
      checkFunction(setup, "setup's argument", "setup(({ onRender }) => { … })");
      setups.push(setup);
      return chain;
    },
    render() {
      scene.unrendered.delete(chain);
      scene.settings = { ...scene.settings, ...settings };
      state ??= {};
      if (setups.length > 0 && !scene.states.includes(state)) scene.states.push(state);
      for (const setup of setups.splice(0)) runSetUp(scene, setup, state);
    },
  };
  scene.unrendered.set(chain, new Error());
  return chain;
}
