import { between, type Checks, onOrOff, wholeBetween } from "../option-checks";
import { enterPanel, fillRounded } from "../panel";
import { declareView, type View } from "../view";
import { currentViewRun, type ViewRun } from "../view-run";
import { bandsOf, peakLevel } from "./bands";
import { blend, listenTo, SOUND_CHECKS, type SoundViewOptions } from "./listening";

/**
 * The options of `showSpectrum`.
 * @example
 * ```ts
 * import { loop, showSpectrum, type SpectrumOptions } from "attacca";
 *
 * loop("beat", "bd hh sn hh");
 * const octaves: SpectrumOptions = { bands: 8, lowestHertz: 50, highestHertz: 12800, peaks: false };
 * showSpectrum(octaves);
 * ```
 */
export interface SpectrumOptions extends SoundViewOptions {
  /** How many bars it has, from 1 to 512. The default is 56. */
  bands?: number;
  /** The frequency at its left edge, from 10 to 24000 hertz. The default is 40. */
  lowestHertz?: number;
  /** The frequency at its right edge, from 10 to 24000 hertz. The default is 16000. */
  highestHertz?: number;
  /** Whether a mark over each bar shows its latest peak. The default is `true`. */
  peaks?: boolean;
}

const CHECKS: Checks<SpectrumOptions> = {
  ...SOUND_CHECKS,
  bands: wholeBetween(1, 512, 32),
  lowestHertz: between(10, 24000, 40),
  highestHertz: between(10, 24000, 16000),
  peaks: onOrOff,
};

const declaredBy = new WeakMap<ViewRun, number>();

/**
 * Draws how strong each frequency of the sound is, as bars from low to high.
 * @example
 * ```ts
 * import { loop, showSpectrum } from "attacca";
 *
 * loop("beat", "bd*4, ~ cp, hh*8");
 * showSpectrum({ height: "50%" });
 * ```
 */
export function showSpectrum(options: SpectrumOptions = {}): View<SpectrumOptions> {
  const run = currentViewRun();
  // A run's first spectrum takes over the peaks of the last run's first, and so on.
  const ordinal = declaredBy.get(run) ?? 0;
  declaredBy.set(run, ordinal + 1);

  return declareView("showSpectrum", options, CHECKS, (options) => {
    const { bands = 56, lowestHertz = 40, highestHertz = 16000 } = options;
    if (lowestHertz >= highestHertz) {
      throw new RangeError(
        `showSpectrum's lowestHertz, ${lowestHertz}, must be below its highestHertz, ${highestHertz}.`,
      );
    }
    const hear = listenTo(run, options);
    return (frame) => {
      const { context } = frame;
      const { width, height } = enterPanel(frame, options);
      const nowMs = run.views.timeMs();
      const peaks = (run.views.spectrumPeaks[ordinal] ??= []);
      const pitch = width / bands;
      const mark = Math.min(pitch / 3, height / 60);
      const room = height - 3 * mark;
      context.fillStyle = blend(context, width, options.color);

      bandsOf(hear(frame), bands, lowestHertz, highestHertz).forEach((level, band) => {
        const bar = { x: pitch * (band + 0.12), width: pitch * 0.76 };
        const top = room * (1 - level) + 2 * mark;
        fillRounded(context, { ...bar, y: top, height: height - top }, mark / 2);
        if (!peaks[band] || level >= peakLevel(peaks[band], nowMs)) peaks[band] = { level, atMs: nowMs };
        if (options.peaks === false) return;
        fillRounded(
          context,
          { ...bar, y: room * (1 - peakLevel(peaks[band], nowMs)), height: mark },
          mark / 2,
        );
      });
    };
  });
}
