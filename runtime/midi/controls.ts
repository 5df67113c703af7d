import { checkOptions } from "../errors/options";
import { checkRange } from "../errors/range";
import { currentMidi } from "./midi-system";

function checkChannel(channel: number | undefined): void {
  if (channel !== undefined) checkRange("A MIDI channel", channel, 1, 16, "whole number");
}

/**
 * Where a knob, fader or pedal of a MIDI device was last put, from 0 to 1, on any channel or on one. It is kept
 * across runs. Until the controller first moves, this gives `initial`, or 0.
 *
 * @param controller - Its number, from 0 to 127. The modulation wheel is 1.
 * @param options.channel - Listens to this channel alone, from 1 to 16.
 * @param options.initial - What it gives until the controller moves.
 * @example
 * ```ts
 * import { control, createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ arc, text, center }) => {
 *       const wheel = control(1, { initial: 0.6 });
 *       const endAngle = 2 * Math.PI * wheel;
 *       arc({
 *         cx: center.x,
 *         cy: center.y,
 *         radius: 80,
 *         endAngle,
 *         strokeWidth: 30,
 *         strokeStyle: "teal",
 *       });
 *       text({
 *         text: "Move a MIDI modulation wheel",
 *         x: 20,
 *         y: 40,
 *         fontSize: 20,
 *       });
 *     });
 *   })
 *   .render();
 * ```
 */
export function control(controller: number, options: { channel?: number; initial?: number } = {}): number {
  checkRange("A controller's number", controller, 0, 127, "whole number");
  checkOptions("control", options, ["channel", "initial"]);
  checkChannel(options.channel);
  const initial = checkRange("A controller's initial value", options.initial ?? 0, 0, 1);
  return currentMidi().input.lastValue(controller, options.channel) ?? initial;
}

/**
 * Where the pitch wheel of a MIDI device stands, from -1 to 1, on any channel or on one.
 *
 * @param options.channel - Listens to this channel alone, from 1 to 16.
 * @example
 * ```ts
 * import { createVisualisation, pitchBend } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ circle, text, center }) => {
 *       const cx = center.x * (1 + pitchBend());
 *       circle({ cx, cy: center.y, radius: 60, fillStyle: "tomato" });
 *       text({ text: "Move a MIDI pitch wheel", x: 20, y: 40, fontSize: 20 });
 *     });
 *   })
 *   .render();
 * ```
 */
export function pitchBend(options: { channel?: number } = {}): number {
  checkOptions("pitchBend", options, ["channel"]);
  checkChannel(options.channel);
  return currentMidi().input.lastValue("bend", options.channel) ?? 0;
}
