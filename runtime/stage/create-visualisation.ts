import { checkFunction, checkObject } from "./arguments";
import { runSetUp } from "./run-set-up";
import { checkedSettings, type VisualisationSettings } from "./settings";
import type { SetupContext } from "./setup-context";
import { currentStageRun } from "./stage-run";
import type { Scene } from "./scene";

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

/** What a chain has been given so far. */
interface Steps {
  settings: VisualisationSettings;
  setups: ((context: SetupContext) => void)[];
  state?: object;
}

const stepsOfChains = new WeakMap<object, Steps>();

/**
 * In Liminalis all steps act on one visualisation, so they may be statements of their own. A chain that is rendered
 * therefore takes in the earlier ones that were not, unless both it and they have a `setup`.
 */
function withLooseSteps(scene: Scene, chain: object, own: Steps): Steps {
  const all: Steps[] = [];
  for (const other of scene.unrendered.keys()) {
    if (other === chain) break;
    const steps = stepsOfChains.get(other)!;
    if (own.setups.length > 0 && steps.setups.length > 0) continue;
    scene.unrendered.delete(other);
    all.push(steps);
  }
  all.push(own);
  const states = all.flatMap(({ state }) => state ?? []);
  return {
    settings: Object.assign({}, ...all.map(({ settings }) => settings)) as VisualisationSettings,
    setups: all.flatMap(({ setups }) => setups.splice(0)),
    state: states.length > 1 ? (Object.assign({}, ...states) as object) : states[0],
  };
}

function beginChain(): VisualisationBuilder {
  const { scene } = currentStageRun();
  const steps: Steps = { settings: {}, setups: [] };

  const chain: VisualisationBuilder = {
    withSettings(added) {
      Object.assign(steps.settings, checkedSettings(added, scene.caller));
      return chain;
    },
    withState<Added extends object>(added: Added) {
      checkObject(added, "withState's argument", "withState({ count: 0 })");
      steps.state = steps.state ? { ...steps.state, ...added } : added;
      return chain as VisualisationBuilder<Added>;
    },
    setup(setup) {
      checkFunction(setup, "setup's argument", "setup(({ onRender }) => { … })");
      steps.setups.push(setup);
      return chain;
    },
    render() {
      const {
        settings,
        setups,
        state = {},
      } = scene.unrendered.has(chain)
        ? withLooseSteps(scene, chain, steps)
        : { ...steps, setups: steps.setups.splice(0) };
      scene.unrendered.delete(chain);
      scene.settings = { ...scene.settings, ...settings };
      steps.state = state;
      if (setups.length > 0 && !scene.states.includes(state)) scene.states.push(state);
      for (const setup of setups) runSetUp(scene, setup, state);
    },
  };
  stepsOfChains.set(chain, steps);
  scene.unrendered.set(chain, new Error());
  return chain;
}
