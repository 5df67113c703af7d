import { Automation } from "./automation";
import { clamp } from "../../numbers/clamp";
import { Echo, LONGEST_DELAY_SECONDS } from "./echo";
import { NodeGroup } from "./node-group";
import { createPeakMeter } from "./peak-meter";
import { REVERB_SECONDS, reverbInto } from "./reverb";
import { panTrim, STEREO } from "./stereo";

/** With these values a strip changes nothing. Both filters are off at their defaults. */
export const STRIP_DEFAULTS = {
  gain: 1,
  pan: 0,
  filter: 20_000,
  resonance: 0,
  highpass: 0,
  delay: 0,
  delayTime: 0.375,
  delayFeedback: 0.4,
  reverb: 0,
} as const;

export type StripControl = keyof typeof STRIP_DEFAULTS;

export const STRIP_RANGES: Record<StripControl, [least: number, most: number]> = {
  gain: [0, 4],
  pan: [-1, 1],
  filter: [20, 20_000],
  resonance: [0, 1],
  highpass: [0, 20_000],
  delay: [0, 1],
  delayTime: [0.02, LONGEST_DELAY_SECONDS],
  delayFeedback: [0, 0.95],
  reverb: [0, 1],
};

/** A biquad's Q is in decibels; at this one it has no bump. */
const FLAT_Q = -3;
const RESONANCE_DECIBELS = 18;
const LOWEST_CUTOFF_HERTZ = 10;
const FILTER_RING_SECONDS = 0.1;

/** A place where a filter can later be added beside the dry path, without rewiring anything that sounds. */
interface FilterSlot {
  from: AudioNode;
  dry: GainNode;
  to: AudioNode;
  /** 0 is dry, 1 is filtered. */
  mix: Automation;
  filled: boolean;
}

/** One loop's channel: low-pass, high-pass, gain, pan, delay, mute, reverb. Its owner disposes it. */
export class Strip {
  readonly input: AudioNode;
  readonly #nodes: NodeGroup;
  readonly #destination: AudioNode;
  readonly #controls: Record<StripControl, Automation>;
  readonly #slots: Record<"filter" | "highpass", FilterSlot>;
  readonly #panned: GainNode;
  readonly #output: GainNode;
  readonly #audible: Automation;
  #echo?: Echo;
  #reverbSend?: GainNode;
  #meter?: () => number;
  #disposed = false;

  constructor(context: BaseAudioContext, destination: AudioNode) {
    const nodes = new NodeGroup(context);
    this.#nodes = nodes;
    this.#destination = destination;
    this.#controls = Object.fromEntries(
      Object.entries(STRIP_DEFAULTS).map(([control, value]) => [control, new Automation(context, value)]),
    ) as Record<StripControl, Automation>;

    this.input = nodes.gain(1, STEREO);
    nodes.keepAwake(this.input);
    const between = nodes.gain();
    const fader = nodes.gain();
    const panner = nodes.add(new StereoPannerNode(context, STEREO));
    this.#slots = { filter: this.#slot(this.input, between), highpass: this.#slot(between, fader) };
    this.#panned = nodes.gain();
    this.#output = nodes.gain();
    fader.connect(panner).connect(this.#panned).connect(this.#output).connect(destination);

    this.#controls.gain.drive(fader.gain);
    this.#controls.pan.drive(panner.pan);
    this.#controls.pan.drive(this.#panned.gain, panTrim);
    this.#audible = new Automation(context, 1);
    this.#audible.drive(this.#output.gain);
  }

  /** How long the strip may go on sounding after its input has ended. */
  get tailSeconds(): number {
    const { delayTime, delayFeedback } = this.#controls;
    const repeats = 1 + Math.ceil(Math.log(0.001) / Math.log(delayFeedback.highest));
    return (
      (this.#slots.filter.filled || this.#slots.highpass.filled ? FILTER_RING_SECONDS : 0) +
      (this.#echo ? repeats * delayTime.highest : 0) +
      (this.#reverbSend ? REVERB_SECONDS : 0)
    );
  }

  /**
   * Sets a control at a time of the audio clock. The change does not click, and is complete for a note that starts
   * then. `ramp` glides from the previous point. What was set for a later time is dropped.
   */
  set(control: StripControl, value: number, seconds: number, ramp: boolean): void {
    if (this.#disposed) return;
    const automation = this.#controls[control];
    const clamped = clamp(value, ...STRIP_RANGES[control], STRIP_DEFAULTS[control]);
    const inUse = clamped !== STRIP_DEFAULTS[control];
    let at = Number.isFinite(seconds) ? seconds : 0;

    if (control === "filter" || control === "highpass") {
      if (inUse) this.#addFilter(control);
      this.#slots[control].mix.set(Number(inUse), at, ramp);
    } else if (control === "delay" && inUse) {
      this.#addEcho();
    } else if (control === "reverb" && inUse) {
      this.#addReverb();
    } else if (control === "delayTime" && !ramp && automation.valueAt(at) !== clamped) {
      at = this.#echo?.hideJump(at) ?? at;
    }
    automation.set(clamped, at, ramp);
  }

  /** Mutes the echoes too; what the shared reverb already holds rings out. */
  setMuted(muted: boolean): void {
    this.#audible.set(muted ? 0 : 1, 0);
  }

  /** Also sends the strip's output, without the reverb, to a node. */
  tapInto(node: AudioNode): void {
    this.#output.connect(node);
  }

  /** The highest sample of about the last 40 ms, without the reverb. Metering starts at the first call. */
  peak(): number {
    if (this.#disposed) return 0;
    this.#meter ??= createPeakMeter(this.#nodes, this.#output);
    return this.#meter();
  }

  dispose(): void {
    this.#disposed = true;
    this.#nodes.disconnect();
  }

  #slot(from: AudioNode, to: AudioNode): FilterSlot {
    const dry = this.#nodes.gain();
    from.connect(dry).connect(to);
    return { from, dry, to, mix: new Automation(this.#nodes.context, 0), filled: false };
  }

  #addFilter(control: "filter" | "highpass"): void {
    const slot = this.#slots[control];
    if (slot.filled) return;
    slot.filled = true;
    const { context } = this.#nodes;
    const type = control === "filter" ? "lowpass" : "highpass";
    const filter = this.#nodes.add(new BiquadFilterNode(context, { type, Q: FLAT_Q, ...STEREO }));
    const wet = this.#nodes.gain(0);
    slot.from.connect(filter).connect(wet).connect(slot.to);

    const highestHertz = 0.49 * context.sampleRate;
    this.#controls[control].drive(filter.frequency, (hertz) =>
      clamp(hertz, LOWEST_CUTOFF_HERTZ, highestHertz),
    );
    if (control === "filter") {
      this.#controls.resonance.drive(filter.Q, (resonance) => FLAT_Q + resonance * RESONANCE_DECIBELS);
    }
    slot.mix.drive(wet.gain);
    slot.mix.drive(slot.dry.gain, (mix) => 1 - mix);
  }

  #addEcho(): void {
    if (this.#echo) return;
    this.#echo = new Echo(this.#nodes, this.#output, this.#controls.delayTime, this.#controls.delayFeedback);
    this.#send(this.#panned, this.#controls.delay, this.#echo.input);
  }

  #addReverb(): void {
    this.#reverbSend ??= this.#send(this.#output, this.#controls.reverb, reverbInto(this.#destination));
  }

  #send(from: AudioNode, level: Automation, to: AudioNode): GainNode {
    const send = this.#nodes.gain(0);
    level.drive(send.gain);
    from.connect(send).connect(to);
    return send;
  }
}
