import { clamp } from "../../numbers/clamp";
import { STEREO } from "../mixing/stereo";
import type { PlayOptions } from "./player";
import { Voice } from "./voice";

/** A player's sounding and scheduled voices. It limits how many sound at once. */
export class VoicePool {
  readonly #context: BaseAudioContext;
  readonly #polyphony: number;
  readonly #gain: number;
  readonly #voices = new Set<Voice>();
  #output?: GainNode;
  #disposed = false;

  constructor(context: BaseAudioContext, polyphony: number, gain: number) {
    this.#context = context;
    this.#polyphony = polyphony;
    this.#gain = gain;
  }

  get output(): AudioNode {
    return (this.#output ??= new GainNode(this.#context, { gain: this.#gain, ...STEREO }));
  }

  /** The time of the nearest sample that is not in the past. Between two samples, a hit would be dulled. */
  playable(seconds: number): number {
    const { currentTime, sampleRate } = this.#context;
    const at = Number.isFinite(seconds) ? Math.max(seconds, currentTime) : currentTime;
    return Math.round(at * sampleRate) / sampleRate;
  }

  /** Adds a voice, which `build` gives its sources, and makes room for it. A silent note gets none. */
  add(seconds: number, { velocity, pan = 0 }: PlayOptions, build: (voice: Voice) => void): void {
    const level = clamp(velocity, 0, 1);
    if (this.#disposed || level === 0) return;
    const voice = new Voice(this.output, this.playable(seconds), level, pan, () => {
      this.#voices.delete(voice);
      this.#disconnectWhenDone();
    });
    this.#voices.add(voice);
    build(voice);
    // A live note can start before notes that are already scheduled, so the limit is checked again at their starts.
    for (const { startSeconds } of this.#voices) {
      if (startSeconds >= voice.startSeconds && startSeconds < voice.freeSeconds) this.#steal(startSeconds);
    }
  }

  silence(): void {
    for (const voice of this.#voices) voice.cut(this.playable(0));
  }

  dispose(): void {
    this.#disposed = true;
    this.silence();
    this.#disconnectWhenDone();
  }

  /** If too many voices sound, cuts the one that was released longest ago, or else the oldest. */
  #steal(seconds: number): void {
    const sounding = [...this.#voices].filter(
      (voice) => voice.startSeconds <= seconds && seconds < voice.freeSeconds,
    );
    if (sounding.length <= this.#polyphony) return;
    const released = (voice: Voice): number =>
      voice.releaseSeconds <= seconds ? voice.releaseSeconds : Number.MAX_VALUE;
    sounding.sort((a, b) => released(a) - released(b) || a.startSeconds - b.startSeconds);
    sounding[0]?.cut(seconds);
  }

  #disconnectWhenDone(): void {
    if (this.#disposed && this.#voices.size === 0) this.#output?.disconnect();
  }
}
