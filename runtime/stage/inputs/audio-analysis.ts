/**
 * The sound that is being heard. The volume control does not affect it. The arrays are filled anew in each frame.
 * @example
 * ```ts
 * import { createVisualisation } from "attacca";
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ audio, circle, center }) => {
 *       circle({ cx: center.x, cy: center.y, radius: 20 + 300 * audio.level });
 *     });
 *   })
 *   .render();
 * ```
 */
export interface AudioAnalysis {
  /** How loud it is, from 0 (silence) to 1 (a sine wave at full scale). */
  readonly level: number;
  /** How strong each of 1,024 evenly spaced frequencies is, from 0 to 1 on a scale of decibels. */
  readonly spectrum: Float32Array;
  /** The latest 2,048 samples, from -1 to 1. */
  readonly waveform: Float32Array;
  /** The step between two frequencies of the spectrum: `spectrum[i]` is at `i * hertzPerBin`. */
  readonly hertzPerBin: number;
}

const WINDOW_FRAMES = 2048;
/** An analyser shows a sine wave at full scale as about -14 dB. */
const FULL_DECIBELS = -14;
const RANGE_DECIBELS = 76;
/** How long the spectrum takes to follow, which keeps it from flickering. */
const SMOOTHING_MS = 40;

/** Listens to a node for as long as its context lives. Each figure is computed when a frame first reads it. */
export class AudioAnalyser {
  readonly analysis: AudioAnalysis;
  readonly #analyser: AnalyserNode;
  readonly #delay: DelayNode;
  readonly #waveform = new Float32Array(WINDOW_FRAMES);
  readonly #spectrum = new Float32Array(WINDOW_FRAMES / 2);
  #level = 0;
  #frameMs = 0;
  #waveformMs = -Infinity;
  #spectrumMs = -Infinity;

  constructor(source: AudioNode) {
    const { context } = source;
    this.#analyser = new AnalyserNode(context, { fftSize: WINDOW_FRAMES });
    this.#delay = new DelayNode(context, { maxDelayTime: 1 });
    source.connect(this.#delay).connect(this.#analyser);
    this.analysis = Object.defineProperties({} as AudioAnalysis, {
      level: {
        enumerable: true,
        get: () => {
          this.#readWaveform();
          return this.#level;
        },
      },
      waveform: {
        enumerable: true,
        get: () => {
          this.#readWaveform();
          return this.#waveform;
        },
      },
      spectrum: {
        enumerable: true,
        get: () => {
          this.#readSpectrum();
          return this.#spectrum;
        },
      },
      hertzPerBin: { enumerable: true, value: context.sampleRate / WINDOW_FRAMES },
    });
  }

  beginFrame(nowMs: number): void {
    this.#frameMs = nowMs;
  }

  #readWaveform(): void {
    if (this.#waveformMs === this.#frameMs) return;
    this.#waveformMs = this.#frameMs;
    this.#followLatency();
    const samples = this.#waveform;
    this.#analyser.getFloatTimeDomainData(samples);
    let squares = 0;
    for (let index = 0; index < samples.length; index++) {
      const sample = Math.min(1, Math.max(-1, samples[index]! || 0));
      samples[index] = sample;
      squares += sample * sample;
    }
    this.#level = Math.min(1, Math.sqrt((2 * squares) / samples.length));
  }

  #readSpectrum(): void {
    if (this.#spectrumMs === this.#frameMs) return;
    const sinceMs = Math.abs(this.#frameMs - this.#spectrumMs);
    this.#spectrumMs = this.#frameMs;
    this.#followLatency();
    const bins = this.#spectrum;
    this.#analyser.smoothingTimeConstant = Math.exp(-sinceMs / SMOOTHING_MS);
    this.#analyser.getFloatFrequencyData(bins);
    for (let index = 0; index < bins.length; index++) {
      bins[index] = Math.min(1, Math.max(0, 1 + (bins[index]! - FULL_DECIBELS) / RANGE_DECIBELS || 0));
    }
  }

  /** Delays the analysed sound by as long as it takes to reach the speakers, which is long over Bluetooth. */
  #followLatency(): void {
    const { baseLatency = 0, outputLatency = 0, sampleRate } = this.#delay.context as Partial<AudioContext>;
    const seconds = Math.min(1, Math.max(0, baseLatency + outputLatency - WINDOW_FRAMES / 2 / sampleRate!));
    const { delayTime } = this.#delay;
    if (Math.abs(delayTime.value - seconds) > 0.01) delayTime.value = seconds;
  }
}
