import { checkOptions } from "../errors/options";
import { checkRange } from "../errors/range";
import { currentMidi } from "./midi-system";

function checkChannel(channel: number | undefined): void {
  if (channel !== undefined) checkRange("A MIDI channel", channel, 1, 16, "whole number");
}

/**
 * The latest value of a knob, fader or pedal of a MIDI device, from 0 to 1. It is kept across runs.
 *
 * @param controller - The controller's number, from 0 to 127. The modulation wheel is 1.
 * @param options.channel - The MIDI channel to listen to, from 1 to 16. By default, it listens to all.
 * @param options.initial - The value until the controller first moves, from 0 to 1. The default is 0.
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
 * The position of a MIDI device's pitch wheel, from -1 (down) to 1 (up). At rest it is 0.
 *
 * @param options.channel - The MIDI channel to listen to, from 1 to 16. By default, it listens to all.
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
