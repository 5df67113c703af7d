/** One oscillator of a note. */
export interface OscillatorLayer {
  /** The amplitude of each harmonic; the fundamental is 1. */
  harmonic: (number: number) => number;
  level: number;
  cents?: number;
  /** A seed for random phases of the harmonics, which lower the peaks at the same loudness. */
  scatter?: number;
  /** 0 is left and 1 is right. Without it, both. */
  side?: 0 | 1;
  /** Makes the layer percussive: it dies away with this time constant, and its level follows the velocity. */
  strikeSeconds?: number;
}

/** A pitched sound: layers, through a swept low-pass, through an envelope. Decays are time constants. */
export interface Preset {
  layers: OscillatorLayer[];
  level: number;
  voices: number;
  attackSeconds: number;
  /** At middle C. Higher notes die sooner. */
  decaySeconds: number;
  /** The share of the level that is left while the note is held. */
  sustain: number;
  releaseSeconds: number;
  filter: {
    /** Where the cutoff starts and comes to rest, at middle C and full velocity. */
    fromHertz: number;
    toHertz: number;
    sweepSeconds: number;
    /** The resonance of each two-pole stage of the filter. */
    stageDecibels: number[];
  };
}

const saw = (n: number): number => 1 / n;
/** Detuned layers leave out the fundamental, so that it neither beats nor drifts out of tune. */
const sawOvertones = (n: number): number => (n === 1 ? 0 : 1 / n);
const hollowSaw = (n: number): number => (n % 2 === 1 ? 1 : 0.55) / n;
const roundSaw = (n: number): number => (n === 1 ? 1.25 : hollowSaw(n) * 1.3);
/** A string plucked about a fifth of the way along. */
const string = (n: number): number => Math.sin(n * Math.PI * 0.22) / (0.64 * n ** 1.4);
const stringOvertones = (n: number): number => (n === 1 ? 0 : string(n));
/** An electric piano: a nearly pure tone bar, the pickup's bark, and the tine's ping. */
const bar = (n: number): number => [1, 0.22, 0.06][n - 1] ?? 0;
const bark = (n: number): number => (n === 1 ? 0 : 0.62 ** (n - 2));
const tine = (n: number): number => (n === 7 ? 1 : n === 14 ? 0.5 : 0);

function spread(harmonic: OscillatorLayer["harmonic"], level: number, cents: number): OscillatorLayer[] {
  // Unequal amounts keep the two sides from beating in step.
  return [
    { harmonic, level, cents: -cents, side: 0, scatter: 1 },
    { harmonic, level, cents: cents * 1.17, side: 1, scatter: 2 },
  ];
}

export const PRESETS = {
  synth: {
    layers: [{ harmonic: hollowSaw, level: 1, scatter: 3 }, ...spread(sawOvertones, 0.55, 9)],
    level: 0.064,
    voices: 16,
    attackSeconds: 0.004,
    decaySeconds: 0.25,
    sustain: 0.7,
    releaseSeconds: 0.25,
    filter: { fromHertz: 7000, toHertz: 2200, sweepSeconds: 0.14, stageDecibels: [3] },
  },
  bass: {
    layers: [{ harmonic: roundSaw, level: 1 }],
    level: 0.09,
    voices: 8,
    attackSeconds: 0.003,
    decaySeconds: 0.2,
    sustain: 0.8,
    releaseSeconds: 0.09,
    filter: { fromHertz: 5200, toHertz: 1200, sweepSeconds: 0.08, stageDecibels: [-3, 6] },
  },
  pad: {
    layers: [{ harmonic: (n) => (n === 1 ? 1 : 0.5 * saw(n)), level: 1 }, ...spread(sawOvertones, 0.9, 11)],
    level: 0.06,
    voices: 16,
    attackSeconds: 0.3,
    decaySeconds: 1,
    sustain: 0.9,
    releaseSeconds: 2,
    filter: { fromHertz: 1100, toHertz: 2400, sweepSeconds: 0.6, stageDecibels: [0] },
  },
  pluck: {
    layers: [{ harmonic: string, level: 1, scatter: 3 }, ...spread(stringOvertones, 0.25, 5)],
    level: 0.068,
    voices: 16,
    attackSeconds: 0.0015,
    decaySeconds: 0.35,
    sustain: 0,
    releaseSeconds: 0.7,
    filter: { fromHertz: 10_000, toHertz: 900, sweepSeconds: 0.11, stageDecibels: [1] },
  },
  keys: {
    layers: [
      { harmonic: bar, level: 1 },
      { harmonic: bark, level: 0.45, strikeSeconds: 0.6 },
      { harmonic: tine, level: 0.2, cents: 18, strikeSeconds: 0.06 },
      ...spread((n) => (n === 2 ? 1 : 0), 0.1, 4),
    ],
    level: 0.072,
    voices: 24,
    attackSeconds: 0.002,
    decaySeconds: 1.4,
    sustain: 0,
    releaseSeconds: 0.3,
    filter: { fromHertz: 8000, toHertz: 2500, sweepSeconds: 0.5, stageDecibels: [-3] },
  },
} satisfies Record<string, Preset>;
