import * as Tone from "tone";
import type { Instrument } from "./instrument";
import { createBuiltIn, type InstrumentName } from "./instruments/built-ins";
import type { Player } from "./instruments/player";
import { Strip, STRIP_DEFAULTS, type StripControl } from "./mixing/strip";
import type { OwnedSound } from "./owned-sound";
import { type NoteOptions, playOn } from "./play-on";
import { toneOwnerOf } from "./tone/owned-tone";
import { type Wiring, wiringOf } from "./tone/wiring";

/** One loop's way to the speakers in one run: its built-in instruments, its effects, its mute and its meter. */
export class Channel {
  muted = false;
  /** The longest that one of its echoes may keep quiet. */
  gapSeconds = 0;
  #main?: Strip;
  readonly #strips: Strip[] = [];
  readonly #outlets: AudioNode[] = [];
  readonly #players = new Map<InstrumentName, Player>();
  /** The wiring of the instruments that it plays and its run does not own. */
  readonly #borrowed = new Set<Wiring>();
  readonly #values = new Map<StripControl, number>();
  #hasEffects = false;
  /** Another loop plays one of its instruments, so its strips must stay open when it is muted. */
  #shared = false;

  constructor(
    readonly name: string,
    private readonly sound: OwnedSound,
  ) {
    sound.channels.add(this);
  }

  /** A loop starts on the channel, with these effects and instruments. */
  use(
    controls: StripControl[],
    instruments: (InstrumentName | Instrument | undefined)[],
    origin: Error,
  ): void {
    this.#hasEffects = controls.length > 0;
    for (const control of [...this.#values.keys()]) {
      if (!controls.includes(control)) this.set(control, STRIP_DEFAULTS[control], 0, false);
    }
    for (const instrument of instruments) if (typeof instrument === "object") this.#route(instrument, origin);
  }

  set(control: StripControl, value: number, seconds: number, ramp: boolean): void {
    if (control === "delayTime") this.gapSeconds = Math.max(this.gapSeconds, 2 * value);
    // The first value holds from now on, so that nothing slips through before it.
    const at = this.#values.has(control) ? seconds : 0;
    this.#values.set(control, value);
    this.#mainStrip();
    for (const strip of this.#strips) strip.set(control, value, at, ramp);
  }

  play(
    instrument: InstrumentName | Instrument,
    value: string | number,
    seconds: number,
    options: NoteOptions,
    origin: Error,
  ): void {
    this.sound.soundsUntil(seconds + options.durationSeconds);
    const warn = (message: string): void => this.sound.caller.warn(message, origin);
    if (typeof instrument === "string")
      return playOn(this.#player(instrument), value, seconds, options, warn);
    this.#route(instrument, origin);
    playOn(instrument, value, seconds, options, warn);
  }

  setMuted(muted: boolean): void {
    if (muted === this.muted) return;
    this.muted = muted;
    for (const strip of this.#strips) strip.setMuted(muted && !this.#shared);
  }

  peak(): number {
    return Math.max(0, ...this.#strips.map((strip) => strip.peak()));
  }

  silence(): void {
    for (const player of this.#players.values()) player.silence();
  }

  /** Instruments that outlive the run, and that the next run has not taken, go back to their own connections. */
  giveBack(): void {
    for (const wiring of this.#borrowed) wiring.endDetour(this);
  }

  dispose(): void {
    this.giveBack();
    for (const each of [...this.#players.values(), ...this.#strips]) each.dispose();
    for (const outlet of this.#outlets) outlet.disconnect();
  }

  #mainStrip(): Strip {
    return (this.#main ??= this.#addStrip(this.sound.input));
  }

  #addStrip(destination: AudioNode): Strip {
    const strip = new Strip(this.sound.system.context, destination);
    for (const [control, value] of this.#values) strip.set(control, value, 0, false);
    if (this.muted) strip.setMuted(true);
    this.#strips.push(strip);
    return strip;
  }

  #player(name: InstrumentName): Player {
    let player = this.#players.get(name);
    if (!player) {
      this.#players.set(name, (player = createBuiltIn(this.sound.system.context, name)));
      player.output.connect(this.#mainStrip().input);
    }
    return player;
  }

  /** Puts the channel's effects directly after a Tone instrument, ahead of whatever the sketch connected it to. */
  #route(instrument: Instrument, origin: Error): void {
    const wiring = wiringOf(instrument);
    const holder = wiring?.detouredBy as Channel | undefined;
    if (holder === this || !this.sound.hasMusic) return;
    if (!wiring || holder?.sound === this.sound) {
      if (holder) holder.#shared = true;
      const why = holder
        ? `it shares its instrument with "${holder.name}". Give each loop an instrument of its own`
        : "its instrument is neither a built-in nor one of Tone's";
      if (this.#hasEffects)
        this.sound.caller.warn(`The effects of "${this.name}" are not heard, because ${why}.`, origin);
      return;
    }

    if (toneOwnerOf(instrument) !== this.sound.toneIfAny) {
      this.#borrowed.add(wiring);
      // A kept instrument is already sounding, and must not wait behind a gate for the bar line.
      this.sound.open();
    }

    const { targets } = wiring;
    if (targets.every((target) => (target as { name?: string }).name === "Destination")) {
      return wiring.detour(this, this.#mainStrip().input);
    }
    const outlet = new GainNode(this.sound.system.context);
    for (const target of targets) Tone.connect(outlet, target);
    this.#outlets.push(outlet);
    wiring.detour(this, this.#addStrip(outlet).input);
  }
}
