import { checkOptions } from "../errors/options";
import { checkRange } from "../errors/range";
import { currentSoundOwner } from "./sound-owner";

/**
 * The options of `microphone`.
 *
 * @example
 * ```ts
 * import { microphone, type MicrophoneOptions, showScope } from "attacca";
 *
 * const forAQuietRoom: MicrophoneOptions = { gain: 4 };
 * await microphone(forAQuietRoom);
 * showScope();
 * ```
 */
export interface MicrophoneOptions {
  /** Multiplies the level, from 0 to 100. The default is 1. */
  gain?: number;
}

/**
 * Lets the picture listen to the microphone: `audio`, the scope and the spectrum follow it along with the sketch's own
 * sound. It is not played on the speakers. You are asked first, and it is on until you press Stop or delete the call.
 *
 * @example
 * ```ts
 * import { createVisualisation, microphone } from "attacca";
 *
 * await microphone();
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ audio, circle, center }) => {
 *       const radius = 20 + 600 * audio.level;
 *       circle({ cx: center.x, cy: center.y, radius, fillStyle: "tomato" });
 *     });
 *   })
 *   .render();
 * ```
 */
export async function microphone(options: MicrophoneOptions = {}): Promise<void> {
  checkOptions("microphone", options, ["gain"]);
  const gain = checkRange("The microphone's gain", options.gain ?? 1, 0, 100);
  const owner = currentSoundOwner();
  const { context, listened } = owner.sound.system;
  // What makes speech clearer would flatten music.
  const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  const stream = await navigator.mediaDevices.getUserMedia({ audio });
  const level = context.createMediaStreamSource(stream).connect(new GainNode(context, { gain }));
  owner.onceInCharge(() => level.connect(listened));
  owner.own(() => level.disconnect());
}
