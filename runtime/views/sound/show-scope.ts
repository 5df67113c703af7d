import { aboveZero, type Checks } from "../option-checks";
import { enterPanel, strokeGlowing } from "../panel";
import { declareView, type View } from "../view";
import { currentViewRun } from "../view-run";
import { blend, listenTo, SOUND_CHECKS, type SoundViewOptions } from "./listening";
import { triggerIndex } from "./trigger";

/**
 * The options of `showScope`.
 * @example
 * ```ts
 * import { loop, showScope, type ScopeOptions } from "attacca";
 *
 * loop("drone", "a2", { instrument: "pad" });
 * const phosphor: ScopeOptions = { color: "springgreen", gain: 3, strokeWidth: 2 };
 * showScope(phosphor);
 * ```
 */
export interface ScopeOptions extends SoundViewOptions {
  /** Multiplies the wave's height. The default is 1, at which the loudest possible sound fills the view. */
  gain?: number;
  /** The width of the line, in stage units. */
  strokeWidth?: number;
}

const CHECKS: Checks<ScopeOptions> = { ...SOUND_CHECKS, gain: aboveZero(2), strokeWidth: aboveZero(3) };

/** Two samples make a point, which is as fine as a projector shows. */
const SAMPLES_PER_POINT = 2;

/**
 * Draws the sound's wave, as an oscilloscope does. A steady tone stands still.
 * @example
 * ```ts
 * import { loop, showScope } from "attacca";
 *
 * loop("bass", "c2 eb2 g1 bb1", { instrument: "bass" });
 * showScope({ gain: 2 });
 * ```
 */
export function showScope(options: ScopeOptions = {}): View<ScopeOptions> {
  const run = currentViewRun();
  return declareView("showScope", options, CHECKS, (options) => {
    const hear = listenTo(run, options);
    return (frame) => {
      const { context } = frame;
      const { width, height } = enterPanel(frame, options);
      const { gain = 1, strokeWidth = Math.max(width, height) / 300 } = options;
      const { waveform } = hear(frame);
      const length = waveform.length / 2;
      const start = triggerIndex(waveform, length);

      context.beginPath();
      for (let offset = 0; offset < length; offset += SAMPLES_PER_POINT) {
        const x = (width * offset) / (length - SAMPLES_PER_POINT);
        context.lineTo(x, (height / 2) * (1 - gain * waveform[start + offset]!));
      }
      context.lineJoin = "bevel";
      context.strokeStyle = blend(context, width, options.color);
      strokeGlowing(context, strokeWidth);
    };
  });
}
