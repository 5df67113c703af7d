import type { MIDIChannel, MIDIPatch, SpessaSynthProcessor } from "spessasynth_core";
import { CONTROL, kindOf, message, NOTE_OFF, NOTE_ON, SUSTAIN } from "../../midi/messages";
import { DRUM_SLOT, OWN_OUTPUTS, type ChannelSettings } from "./protocol";

/** A channel, with two methods that SpessaSynth's typings leave out. */
type SynthChannel = MIDIChannel & { reset(sendEvents: boolean): void; setPatch(patch: MIDIPatch): void };

interface LentChannel {
  channel: SynthChannel;
  /** The preset that the instrument's patch gave. Loading another bank takes it away. */
  preset?: unknown;
}

/** These stay the sketch's: the first 16, and as many that it may add. */
const OWN_CHANNELS = 32;

/** Lends channels above its own to instruments and songs, so that they disturb neither each other nor `synth`. */
export class PartChannels {
  readonly #parts = new Map<number, { slots: Map<number, LentChannel>; shared: Map<string, number[]> }>();
  readonly #partOfChannel = new Map<number, number>();
  readonly #spare: SynthChannel[] = [];
  readonly #resets = new Map<SynthChannel, SynthChannel["reset"]>();

  constructor(private readonly synth: SpessaSynthProcessor) {
    // SpessaSynth leaves a new channel with no volume, and on drums.
    const create = synth.createMIDIChannel.bind(synth);
    synth.createMIDIChannel = () => {
      create();
      const channel = synth.midiChannels.at(-1) as SynthChannel;
      channel.reset(false);
      channel.setPatch({ program: 0, bankMSB: 0, bankLSB: 0, isGMGSDrum: false });
    };
  }

  /** The index of the node's output on which a channel sounds. */
  outputOf(channel: number): number {
    const part = this.#partOfChannel.get(channel);
    return part === undefined ? 1 + (channel % 16) : OWN_OUTPUTS + part;
  }

  send(part: number, slot: number, bytes: number[], settings?: ChannelSettings): void {
    if (!this.#parts.has(part)) this.#parts.set(part, { slots: new Map(), shared: new Map() });
    const { slots, shared } = this.#parts.get(part)!;
    if (slot < 0) {
      shared.set(kindOf(bytes) === CONTROL ? `control ${bytes[1]}` : `${kindOf(bytes)}`, bytes);
      return slots.forEach(({ channel }) => this.#deliver(channel, bytes));
    }
    let lent = slots.get(slot);
    if (!lent) {
      if (kindOf(bytes) === NOTE_OFF) return;
      lent = { channel: this.#lend(part, !settings && slot >= DRUM_SLOT) };
      slots.set(slot, lent);
      for (const earlier of shared.values()) this.#deliver(lent.channel, earlier);
    }
    if (settings && kindOf(bytes) === NOTE_ON) this.#voice(lent, settings);
    this.#deliver(lent.channel, bytes);
  }

  cut(part: number, free: boolean): void {
    for (const { channel } of this.#parts.get(part)?.slots.values() ?? []) {
      this.#deliver(channel, message(CONTROL, 1, SUSTAIN, 0));
      channel.stopAllNotes(free);
      if (free) this.#spare.push(channel);
    }
    if (free) this.#parts.delete(part);
  }

  #lend(part: number, drums: boolean): SynthChannel {
    while (this.synth.midiChannels.length < OWN_CHANNELS) this.synth.createMIDIChannel();
    if (this.#spare.length === 0) this.synth.createMIDIChannel();
    const channel = this.#spare.pop() ?? (this.synth.midiChannels.at(-1) as SynthChannel);
    this.#partOfChannel.set(channel.channel, part);
    if (!this.#resets.has(channel)) this.#resets.set(channel, channel.reset.bind(channel));
    this.#resets.get(channel)!(false);
    // A reset of the whole synth would take a song's programs, volumes and drums away.
    channel.reset = () => {};
    channel.setSystemParameter("fineTune", 0);
    channel.setSystemParameter("pan", 0);
    channel.setPatch({ program: 0, bankMSB: 0, bankLSB: 0, isGMGSDrum: drums });
    return channel;
  }

  #voice(slot: LentChannel, { patch, cents, pan }: ChannelSettings): void {
    const { channel } = slot;
    if (channel.preset !== slot.preset) channel.setPatch(patch);
    slot.preset = channel.preset;
    channel.setSystemParameter("fineTune", cents);
    channel.setSystemParameter("pan", pan);
  }

  #deliver({ channel }: SynthChannel, [status, ...data]: number[]): void {
    this.synth.processMessage([status! & 0xf0, ...data], channel);
  }
}
