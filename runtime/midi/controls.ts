import { checkOptions } from "../errors/options";
import { checkRange } from "../errors/range";
import { currentRun } from "../run/current-run";

function checkChannel(channel: number | undefined): void {
  if (channel !== undefined) checkRange("A MIDI channel", channel, 1, 16, "whole number");
}

/**
 * Where a knob, fader or pedal of a MIDI device was last put, from 0 to 1, on any channel or on one. It is kept
 * across runs. Until the controller first moves, this gives `initial`, or 0.
 *
 * @example
 * ```ts
 * import { control, createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ circle, center }) => circle({ cx: center.x, cy: center.y, radius: 200 * control(1, { initial: 0.5 }) }));
 *   })
 *   .render();
 * ```
 */
export function control(controller: number, options: { channel?: number; initial?: number } = {}): number {
  checkRange("A controller's number", controller, 0, 127, "whole number");
  checkOptions("control", options, ["channel", "initial"]);
  checkChannel(options.channel);
  const initial = checkRange("A controller's initial value", options.initial ?? 0, 0, 1);
  return currentRun().midi.input.lastValue(controller, options.channel) ?? initial;
}

/**
 * Where the pitch wheel of a MIDI device stands, from -1 to 1, on any channel or on one.
 *
 * @example
 * ```ts
 * import { createVisualisation, pitchBend } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ circle, center }) => circle({ cx: center.x * (1 + pitchBend()), cy: center.y, radius: 40 }));
 *   })
 *   .render();
 * ```
 */
export function pitchBend(options: { channel?: number } = {}): number {
  checkOptions("pitchBend", options, ["channel"]);
  checkChannel(options.channel);
  return currentRun().midi.input.lastValue("bend", options.channel) ?? 0;
}
