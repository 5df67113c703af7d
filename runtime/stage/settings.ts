import { didYouMean } from "../errors/nearest";
import { received } from "../errors/received";
import type { Caller } from "../run/caller";
import { badArgument, checkObject } from "./arguments";

/**
 * What `withSettings` takes.
 * @example
 * ```ts
 * import { createVisualisation, type VisualisationSettings } from "attacca";
 *
 * const portrait: VisualisationSettings = { width: 1080, height: 1920, fps: 30 };
 * createVisualisation
 *   .withSettings(portrait)
 *   .setup(({ onRender }) => {
 *     onRender(({ background }) => {
 *       background({ color: "black" });
 *     });
 *   })
 *   .render();
 * ```
 */
export interface VisualisationSettings {
  /**
   * The stage's width, in the units that you draw in. With a size, the stage is scaled to fit its pane. Without one,
   * it fills the pane.
   */
  width?: number;
  /**
   * The stage's height, in the units that you draw in. If only one side is given, the other follows the pane's shape.
   */
  height?: number;
  /** The most frames to draw in a second. By default, every frame of the display is drawn. */
  fps?: number;
  /** Whether the computer's keys play notes. The default is `true`. */
  computerKeyboardDebugEnabled?: boolean;
}

const EXAMPLES: Required<VisualisationSettings> = {
  width: 1920,
  height: 1080,
  fps: 30,
  computerKeyboardDebugEnabled: false,
};

/** Checks the settings, warns of unknown ones, and returns those that are given. */
export function checkedSettings(settings: VisualisationSettings, caller: Caller): VisualisationSettings {
  checkObject(settings, "withSettings's argument", "withSettings({ width: 1920, height: 1080 })");
  const checked: Record<string, unknown> = {};
  for (const [name, value] of Object.entries(settings)) {
    if (!Object.hasOwn(EXAMPLES, name)) {
      const names = Object.keys(EXAMPLES);
      const advice = didYouMean(name, names) || ` The settings are ${names.join(", ")}.`;
      caller.warn(`There is no setting ${received(name)}.${advice}`);
    } else if (value !== undefined) {
      const example = EXAMPLES[name as keyof VisualisationSettings];
      const isSwitch = typeof example === "boolean";
      if (isSwitch ? typeof value !== "boolean" : !(Number.isFinite(value) && value > 0)) {
        const expected = isSwitch ? "true or false" : "a number above 0";
        throw badArgument(`The setting ${name}`, expected, value, `withSettings({ ${name}: ${example} })`);
      }
      checked[name] = value;
    }
  }
  return checked;
}
