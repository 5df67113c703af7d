import { hertzOfPitch, MIDDLE_C } from "../../notes/pitch";
import { Cache } from "../mixing/cache";
import { clamp } from "../../numbers/clamp";
import { seededNoise } from "../mixing/noise";
import type { OscillatorLayer, Preset } from "./presets";
import type { Voice } from "./voice";

const HARMONICS = 256;
/** How far the softest touch closes the filter. */
const VELOCITY_OCTAVES = 2;
/** A voice's level is already proportional to its velocity. This exponent makes soft notes softer still. */
const VELOCITY_CURVE = 0.2;
/** A decay to nothing is over after this many time constants. */
const SILENT_TIME_CONSTANTS = 9;

const waves = new Cache<PeriodicWave>();

/** Builds the nodes of one note of a preset in `voice`. Returns the gain to fade at the note's release. */
export function buildSynthVoice(voice: Voice, preset: Preset, pitch: number, velocity: number): AudioParam {
  const { nodes, startSeconds } = voice;
  const mix = nodes.gain();
  const envelope = nodes.gain(0);
  const gate = nodes.gain();
  addLayers(voice, preset.layers, hertzOfPitch(pitch), velocity, mix);
  addFilter(voice, preset.filter, pitch, velocity, mix).connect(envelope).connect(gate).connect(voice.input);

  const decayStart = startSeconds + preset.attackSeconds;
  const decaySeconds = preset.decaySeconds * 2 ** ((MIDDLE_C - pitch) / 36);
  const level = preset.level * velocity ** VELOCITY_CURVE;
  envelope.gain
    .setValueAtTime(0, startSeconds)
    .linearRampToValueAtTime(level, decayStart)
    .setTargetAtTime(level * preset.sustain, decayStart, decaySeconds);
  if (preset.sustain === 0) voice.stop(decayStart + SILENT_TIME_CONSTANTS * decaySeconds);
  return gate.gain;
}

function addLayers(
  voice: Voice,
  layers: OscillatorLayer[],
  hertz: number,
  velocity: number,
  mix: AudioNode,
): void {
  const { nodes, startSeconds } = voice;
  const { context } = nodes;
  const frequency = Math.min(hertz, context.sampleRate / 2);
  let sides: ChannelMergerNode | undefined;
  for (const layer of layers) {
    const periodicWave = waveOf(context, layer);
    const oscillator = new OscillatorNode(context, { periodicWave, frequency, detune: layer.cents ?? 0 });
    const level = nodes.gain(layer.level * (layer.strikeSeconds ? velocity : 1));
    if (layer.strikeSeconds) level.gain.setTargetAtTime(0, startSeconds, layer.strikeSeconds);
    voice.start(oscillator).connect(level);
    if (layer.side === undefined) level.connect(mix);
    else {
      sides ??= nodes.add(new ChannelMergerNode(context, { numberOfInputs: 2 }));
      level.connect(sides, 0, layer.side).connect(mix);
    }
  }
}

function addFilter(
  { nodes, startSeconds }: Voice,
  { fromHertz, toHertz, sweepSeconds, stageDecibels }: Preset["filter"],
  pitch: number,
  velocity: number,
  input: AudioNode,
): AudioNode {
  const { context } = nodes;
  // The cutoff rises half an octave for each octave of pitch, and stays above the fundamental.
  const scale = 2 ** ((pitch - MIDDLE_C) / 24 + (velocity - 1) * VELOCITY_OCTAVES);
  const cutoff = (hertz: number): number =>
    clamp(hertz * scale, 2 * hertzOfPitch(pitch), 0.45 * context.sampleRate);

  return stageDecibels.reduce((previous, Q) => {
    const filter = nodes.add(new BiquadFilterNode(context, { frequency: cutoff(fromHertz), Q }));
    // Coefficients for every sample would cost more than the rest of the voice.
    filter.frequency.automationRate = "k-rate";
    filter.frequency.setTargetAtTime(cutoff(toHertz), startSeconds, sweepSeconds);
    return previous.connect(filter);
  }, input);
}

/** Making a wave takes several milliseconds, so each is cached. */
export function waveOf(context: BaseAudioContext, layer: OscillatorLayer): PeriodicWave {
  return waves.get(context, layer, () => createWave(context, layer));
}

function createWave(context: BaseAudioContext, { harmonic, scatter }: OscillatorLayer): PeriodicWave {
  const real = new Float32Array(HARMONICS + 1);
  const imag = new Float32Array(HARMONICS + 1);
  const noise = seededNoise(scatter ?? 0);
  for (let number = 1; number <= HARMONICS; number++) {
    const phase = scatter ? Math.PI * noise() : 0;
    real[number] = harmonic(number) * Math.sin(phase);
    imag[number] = harmonic(number) * Math.cos(phase);
  }
  return new PeriodicWave(context, { real, imag, disableNormalization: true });
}
