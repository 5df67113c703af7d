import * as Tone from "./tone/core";
import type { Instrument } from "./instrument";
import { createBuiltIn, type InstrumentName } from "./instruments/built-ins";
import type { Player } from "./instruments/player";
import { Strip, STRIP_DEFAULTS, type StripControl } from "./mixing/strip";
import type { OwnedSound } from "./owned-sound";
import { type NoteOptions, playOn } from "./play-on";
import { toneOwnerOf } from "./tone/owned-tone";
import { wiringOf } from "./tone/wiring";

/** What a channel needs of the loop or song that plays on it. */
export interface ChannelUser {
  readonly sound: OwnedSound;
  readonly controls: StripControl[];
  warn(message: string): void;
}

/** A channel is kept this long after its last note, and longer if it is still heard. */
const RELEASE_SECONDS = 2;
const SILENCE = 1e-4;

/** The mixer channel of one loop name: its built-in instruments, effects, mute and meter. */
export class Channel {
  muted = false;
  readonly #strips = new Set<Strip>();
  readonly #players = new Map<InstrumentName, Player>();
  readonly #values = new Map<StripControl, number>();
  #main?: Strip;
  #tap?: GainNode;
  #endSeconds = 0;
  /**
   * Set if another loop of this run plays one of this channel's instruments. Muting must then leave the strips open.
   */
  #sharedIn?: OwnedSound;

  constructor(
    readonly name: string,
    private readonly bus: AudioNode,
  ) {}

  /** Gives the channel to a loop from `seconds` on. Effects that the loop does not set are turned off. */
  begin(user: ChannelUser, instruments: (InstrumentName | Instrument | undefined)[], seconds: number): void {
    for (const control of this.#values.keys()) {
      if (!user.controls.includes(control)) this.set(control, STRIP_DEFAULTS[control], seconds, false);
    }
    for (const instrument of instruments) if (typeof instrument === "object") this.#route(instrument, user);
  }

  set(control: StripControl, value: number, seconds: number, ramp: boolean): void {
    if (this.#values.get(control) === value && !ramp) return;
    this.#mainStrip();
    this.#values.set(control, value);
    for (const strip of this.#strips) strip.set(control, value, seconds, ramp);
  }

  play(
    user: ChannelUser,
    instrument: InstrumentName | Instrument,
    value: string | number,
    seconds: number,
    options: NoteOptions,
  ): void {
    this.#endSeconds = Math.max(this.#endSeconds, seconds + options.durationSeconds);
    if (typeof instrument === "string")
      return playOn(this.#player(instrument), value, seconds, options, user.warn);
    user.sound.soundsUntil(seconds + options.durationSeconds);
    this.#route(instrument, user);
    if (instrument instanceof Tone.ToneAudioNode) toneOwnerOf(instrument)?.deadEnds.played(instrument);
    playOn(instrument, value, seconds, options, user.warn);
  }

  /** The channel's output without the reverb, for views to listen to. */
  get tap(): AudioNode {
    if (!this.#tap) {
      this.#tap = new GainNode(this.bus.context);
      for (const strip of this.#strips) strip.tapInto(this.#tap);
    }
    return this.#tap;
  }

  /** Connects a node to this channel, and disconnects it from all else. */
  plugIn(node: AudioNode): void {
    node.disconnect();
    node.connect(this.#mainStrip().input);
  }

  setMuted(muted: boolean): void {
    if (muted === this.muted) return;
    this.muted = muted;
    for (const strip of this.#strips) strip.setMuted(muted && !this.#sharedIn?.hasMusic);
  }

  peak(): number {
    return Math.max(0, ...[...this.#strips].map((strip) => strip.peak()));
  }

  hasRungOut(): boolean {
    const tailSeconds = Math.max(0, ...[...this.#strips].map((strip) => strip.tailSeconds));
    return (
      this.bus.context.currentTime > this.#endSeconds + RELEASE_SECONDS + tailSeconds && this.peak() < SILENCE
    );
  }

  silence(): void {
    for (const player of this.#players.values()) player.silence();
  }

  dispose(): void {
    for (const each of [...this.#players.values(), ...this.#strips]) each.dispose();
  }

  #mainStrip(): Strip {
    return (this.#main ??= this.#addStrip(this.bus));
  }

  #addStrip(destination: AudioNode): Strip {
    const strip = new Strip(this.bus.context, destination);
    for (const [control, value] of this.#values) strip.set(control, value, 0, false);
    if (this.muted) strip.setMuted(true);
    if (this.#tap) strip.tapInto(this.#tap);
    this.#strips.add(strip);
    return strip;
  }

  #player(name: InstrumentName): Player {
    let player = this.#players.get(name);
    if (!player) {
      player = createBuiltIn(this.bus.context, name);
      this.#players.set(name, player);
      player.output.connect(this.#mainStrip().input);
    }
    return player;
  }

  /** Puts the channel's effects directly after a Tone instrument, ahead of whatever the sketch connected it to. */
  #route(instrument: Instrument, { sound, controls, warn }: ChannelUser): void {
    const wiring = wiringOf(instrument);
    const detour = wiring?.detouredBy as { channel: Channel; sound: OwnedSound } | undefined;
    if ((detour?.channel === this && detour.sound === sound) || !sound.hasMusic) return;
    if (!wiring || detour?.sound === sound) {
      if (detour) detour.channel.#sharedIn = sound;
      const why = detour
        ? `it shares its instrument with "${detour.channel.name}". Give each loop an instrument of its own`
        : "its instrument is neither one of Attacca's nor one of Tone's";
      if (controls.length > 0) warn(`The effects of "${this.name}" are not heard, because ${why}.`);
      return;
    }

    const { targets } = wiring;
    let strip = this.#mainStrip();
    if (targets.some((target) => (target as { name?: string }).name !== "Destination")) {
      const outlet = new GainNode(this.bus.context);
      for (const target of targets) Tone.connect(outlet, target);
      const own = this.#addStrip(outlet);
      strip = own;
      sound.onDispose(() => {
        own.dispose();
        outlet.disconnect();
        this.#strips.delete(own);
      });
    }
    const by = { channel: this, sound };
    wiring.detour(by, strip.input);
    // An instrument that outlives the run goes back to its own connections, unless the next run has taken it.
    if (toneOwnerOf(instrument) === sound.toneIfAny)
      sound.listenTo(instrument as Instrument & Tone.ToneAudioNode);
    else sound.onDispose(() => wiring.endDetour(by));
  }
}
