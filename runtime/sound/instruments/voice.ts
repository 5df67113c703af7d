import { clamp } from "../../numbers/clamp";
import { NodeGroup } from "../mixing/node-group";
import { panTrim, STEREO } from "../mixing/stereo";

const CUT_SECONDS = 0.014;
/** A fade ends after this many time constants, at -78 dB. */
const FADE_TIME_CONSTANTS = 9;

/** The nodes of one note, which disconnect themselves when it ends. */
export class Voice {
  readonly nodes: NodeGroup;
  readonly startSeconds: number;
  readonly input: GainNode;
  /** When its key is let go. */
  releaseSeconds = Infinity;
  /** When it stops counting as a voice: at its end, or when it is cut. */
  freeSeconds = Infinity;
  #endSeconds = Infinity;
  readonly #sources: AudioScheduledSourceNode[] = [];
  readonly #onEnd: () => void;

  constructor(destination: AudioNode, startSeconds: number, level: number, pan: number, onEnd: () => void) {
    const { context } = destination;
    const position = clamp(pan, -1, 1, 0);
    this.nodes = new NodeGroup(context);
    this.startSeconds = startSeconds;
    this.input = this.nodes.gain(level * panTrim(position));
    this.#onEnd = onEnd;
    if (position === 0) this.input.connect(destination);
    else {
      const panner = this.nodes.add(new StereoPannerNode(context, { pan: position, ...STEREO }));
      this.input.connect(panner).connect(destination);
    }
  }

  /** Starts a source with the voice. The voice ends when its first source does. */
  start<Source extends AudioScheduledSourceNode>(source: Source): Source {
    if (this.#sources.length === 0) source.onended = () => this.#end();
    this.#sources.push(this.nodes.add(source));
    source.start(this.startSeconds);
    return source;
  }

  /** Ends the voice at `seconds`, unless it ends sooner anyway. */
  stop(seconds: number): void {
    if (seconds >= this.#endSeconds) return;
    this.#endSeconds = seconds;
    this.freeSeconds = Math.min(this.freeSeconds, seconds);
    for (const source of this.#sources) source.stop(seconds);
  }

  /** Fades one of its gains to nothing, from whatever value that has by then, and ends the voice. */
  fade(gain: AudioParam, seconds: number, lengthSeconds: number): void {
    gain
      .setTargetAtTime(0, seconds, lengthSeconds / FADE_TIME_CONSTANTS)
      .setValueAtTime(0, seconds + lengthSeconds);
    this.stop(seconds + lengthSeconds);
  }

  /** Ends it as fast as can be done without a click. One that has not begun by then never sounds. */
  cut(seconds: number): void {
    if (seconds >= this.freeSeconds) return;
    this.freeSeconds = seconds;
    if (seconds > this.startSeconds) return this.fade(this.input.gain, seconds, CUT_SECONDS);
    this.stop(0);
    this.#end();
  }

  #end(): void {
    for (const source of this.#sources.splice(0)) source.onended = null;
    this.nodes.disconnect();
    this.#onEnd();
  }
}
