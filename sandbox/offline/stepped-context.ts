import { NodeGroup } from "../../runtime/sound/mixing/node-group";
import { sidesOf } from "../../runtime/sound/mixing/stereo";
import { MOST_MINUTES, SAMPLE_RATE } from "../protocol/offline";
import type { ExportContext, Tap } from "./export-context";

export const QUANTUM_FRAMES = 128;
const SPARE_SECONDS = 5;
const KEPT_FRAMES = 1024;

/** An offline audio context that is moved on in steps. */
export class SteppedContext implements ExportContext {
  sounds = false;
  readonly spareSeconds = 0;
  /** What it gives as the time from its clock to the speakers. */
  latencySeconds = 0;
  readonly context: AudioContext;
  readonly #offline: OfflineAudioContext;
  readonly #resume: () => Promise<void>;
  #rendering: Promise<unknown> | undefined;

  /** It can be moved on for `minutes` at most. */
  constructor({ minutes = MOST_MINUTES, sampleRate = SAMPLE_RATE } = {}) {
    // Its own buffer is not read: the length is unknown at first, and it could only be had at the very end.
    this.#offline = new OfflineAudioContext(1, (minutes * 60 + SPARE_SECONDS) * sampleRate, sampleRate);
    this.#resume = this.#offline.resume?.bind(this.#offline);
    this.#offline.addEventListener("statechange", (event) => event.stopImmediatePropagation());
    this.context = Object.defineProperties(this.#offline, {
      state: { get: () => (this.sounds ? "running" : "suspended") },
      resume: { value: () => Promise.resolve() },
      baseLatency: { value: 0 },
      outputLatency: { get: () => this.latencySeconds },
      getOutputTimestamp: { value: () => ({}) },
    }) as unknown as AudioContext;
  }

  async listenTo(source: AudioNode): Promise<Tap> {
    const analysers = sidesOf(new NodeGroup(this.context), source).map(
      (side) => side.connect(new AnalyserNode(this.context, { fftSize: KEPT_FRAMES })) as AnalyserNode,
    );
    return (frames) =>
      analysers.map((analyser) => {
        const latest = new Float32Array(KEPT_FRAMES);
        analyser.getFloatTimeDomainData(latest);
        return latest.subarray(KEPT_FRAMES - frames);
      });
  }

  async renderTo(frame: number): Promise<void> {
    // The time is rounded up to a quantum, so rounding errors must not carry it past one.
    const reached = this.#offline.suspend((frame - QUANTUM_FRAMES / 2) / this.#offline.sampleRate);
    if (this.#rendering) return void (await Promise.all([reached, this.#resume()]));
    this.#rendering = this.#offline.startRendering();
    await Promise.race([reached, this.#rendering]);
  }
}
