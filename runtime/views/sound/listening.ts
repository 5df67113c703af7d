import * as Tone from "../../sound/tone/core";
import type { Instrument } from "../../sound/instrument";
import type { RenderContext } from "../../stage/render-context";
import { AudioAnalyser, type AudioAnalysis } from "../../stage/inputs/audio-analysis";
import { type Checks, colours, rule } from "../option-checks";
import { VIEW_CHECKS, type ViewOptions } from "../panel";
import type { ViewRun } from "../view-run";

/**
 * What the views of sound take.
 * @example
 * ```ts
 * import { instrument, loop, showScope, type SoundViewOptions } from "attacca";
 *
 * const bass = instrument("bass");
 * loop("bass", "c2 eb2", { instrument: bass });
 * loop("beat", "bd hh");
 * const bassAlone: SoundViewOptions = { input: bass, color: ["gold", "tomato"] };
 * showScope(bassAlone);
 * ```
 */
export interface SoundViewOptions extends ViewOptions {
  /**
   * Shows only this instrument, Tone node or audio node, without a loop's effects. By default, the view shows all
   * that is heard.
   */
  input?: Instrument | Tone.ToneAudioNode | AudioNode;
  /**
   * Shows only the loop with this name, or the song with this file name. Its effects are included, except for the
   * reverb.
   */
  track?: string;
  /** One colour, or several that blend from left to right. */
  color?: string | readonly string[];
}

export const SOUND_CHECKS: Checks<SoundViewOptions> = {
  ...VIEW_CHECKS,
  input: rule(
    "an instrument or a node that has an output",
    'instrument("bass")',
    (value) =>
      value instanceof AudioNode || (value instanceof Tone.ToneAudioNode && value.output !== undefined),
  ),
  track: rule("the name of a loop or a song", '"bass"', (value) => typeof value === "string"),
  color: colours,
};

const analysers = new WeakMap<ViewRun, Map<object, AudioAnalyser>>();

/** Returns a function that gives a view's sound in each frame. */
export function listenTo(
  run: ViewRun,
  { input, track }: SoundViewOptions,
): (frame: RenderContext) => AudioAnalysis {
  if (!input && track !== undefined) return listenToTrack(run, track);
  if (!input) return (frame) => frame.audio;
  const known = analysers.get(run) ?? new Map<object, AudioAnalyser>();
  const analyser = known.get(input) ?? tap(run, input as Tone.OutputNode);
  analysers.set(run, known.set(input, analyser));
  return () => {
    analyser.beginFrame(run.views.timeMs());
    return analyser.analysis;
  };
}

function listenToTrack(run: ViewRun, name: string): () => AudioAnalysis {
  const { context, mixer } = run.sound.system;
  const input = new GainNode(context);
  const analyser = new AudioAnalyser(input);
  let heard: AudioNode | undefined;
  run.own(() => heard?.disconnect(input));
  return () => {
    const node = mixer.tapOf(name);
    if (node !== heard) {
      heard?.disconnect(input);
      heard = node;
      heard?.connect(input);
    }
    analyser.beginFrame(run.views.timeMs());
    return analyser.analysis;
  };
}

function tap(run: ViewRun, node: Tone.OutputNode): AudioAnalyser {
  const tap = new GainNode(run.sound.system.context);
  // The node's own `connect` would count as the sketch's, and change where its sound goes.
  Tone.connect(node, tap);
  run.own(() => {
    try {
      Tone.disconnect(node, tap);
    } catch {
      // The sketch has disconnected or disposed the node.
    }
  });
  return new AudioAnalyser(tap);
}

export function blend(
  context: CanvasRenderingContext2D,
  width: number,
  color: SoundViewOptions["color"] = ["#ff6b6b", "#ffb23e", "#5ee6a8", "#4cc9f0", "#b892ff"],
): string | CanvasGradient {
  if (typeof color === "string") return color;
  const gradient = context.createLinearGradient(0, 0, width, 0);
  color.forEach((each, index) => gradient.addColorStop(index / Math.max(1, color.length - 1), each));
  return gradient;
}
