import { checkOptions } from "../errors/options";
import { currentOwner } from "../run/current-run";
import { checkChoice } from "../stage/arguments";
import { type Layer, LAYER_ATTRIBUTE, Z_INDEX } from "../stage/layer";
import { currentStageRun, type StageRun } from "../stage/stage-run";

/**
 * What `threeLayer` and `svgLayer` take.
 * @example
 * ```ts
 * import { createVisualisation, svgLayer } from "attacca";
 * import * as d3 from "d3";
 *
 * d3.select(svgLayer({ position: "below" }).svg).style("background", "gold");
 * createVisualisation
 *   .setup(({ onRender }) => onRender(({ text, center }) => text({ text: "On top", ...center })))
 *   .render();
 * ```
 */
export interface LayerOptions {
  /**
   * `"above"` the canvas (the default) or `"below"` it. With a layer below it, the canvas starts each frame
   * transparent.
   */
  position?: "above" | "below";
}

const MOST_LAYERS = 16;

/** Checks a call of the function `name`, and gives the run that its layer will belong to. */
export function runForLayer(name: string, options: LayerOptions): StageRun {
  checkOptions(name, options, ["position"]);
  checkChoice(options.position ?? "above", `${name}'s position`, ["above", "below"]);
  const run = currentStageRun();
  if (currentOwner() !== run) {
    throw new Error(`A layer belongs to one run. Call ${name}() outside keep, and keep what you add to it.`);
  }
  if (run.scene.layers.length >= MOST_LAYERS) {
    throw new RangeError(
      `The limit is ${MOST_LAYERS} layers. Call ${name}() once, at the top of the sketch.`,
    );
  }
  return run;
}

/** Stacks the layer with the canvas for as long as the run lasts. */
export function mountLayer(run: StageRun, options: LayerOptions, layer: Omit<Layer, "isBelow">): void {
  const { element } = layer;
  const { position = "above" } = options;
  element.toggleAttribute(LAYER_ATTRIBUTE, true);
  Object.assign(element.style, { position: "absolute", zIndex: Z_INDEX[position], visibility: "hidden" });
  // Unlike a set-up's other elements it is laid out while hidden, so that text in it can be measured.
  element.style.setProperty("display", "block", "important");
  document.body.append(element);
  run.onceInCharge(() => (element.style.visibility = ""));
  run.own(() => element.remove());
  run.scene.layers = [...run.scene.layers, { ...layer, isBelow: position === "below" }];
}
