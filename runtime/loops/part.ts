import { barSecondsOf } from "../clock/tempo-map";
import { didYouMean } from "../errors/nearest";
import { checkOptions } from "../errors/options";
import { received } from "../errors/received";
import { DRUM_CHANNEL, drumNoteOf } from "../notes/drums";
import type { UntimedNote } from "../notes/note-stream";
import { hertzOfPitch, MIDDLE_C, nameOfPitch, pitchOf } from "../notes/pitch";
import { clamp } from "../numbers/clamp";
import { type Curve, toCurve } from "../rhythm/playing";
import type { Channel, ChannelUser } from "../sound/channel";
import type { OwnedSound } from "../sound/owned-sound";
import type { Instrument } from "../sound/instrument";
import { INSTRUMENT_NAMES, type InstrumentName } from "../sound/instruments/built-ins";
import { STRIP_DEFAULTS, STRIP_RANGES, type StripControl } from "../sound/mixing/strip";
import { DEFAULT_VELOCITY } from "../sound/player-node";
import { pointsOf } from "./curve-points";
import type { LoopOptions } from "./loop-options";
import type { Cue, Span, Track } from "./track";

const CONTROLS = Object.keys(STRIP_DEFAULTS) as StripControl[];
const DEFAULT_DELAY_BARS = 3 / 16;
const UNITS: Partial<Record<StripControl, string>> = { filter: " Hz", highpass: " Hz", delayTime: " s" };

export function checkInstrument(
  instrument: unknown,
  names: readonly string[] = [],
): InstrumentName | Instrument {
  if (INSTRUMENT_NAMES.includes(instrument as InstrumentName)) return instrument as InstrumentName;
  if (typeof (instrument as Instrument | null)?.triggerAttackRelease === "function")
    return instrument as Instrument;
  const known = [...new Set([...names, ...INSTRUMENT_NAMES])];
  throw new Error(
    typeof instrument === "string"
      ? `There is no instrument named ${received(instrument)}.${didYouMean(instrument, known)} There are: ${known.join(", ")}.`
      : `An instrument is a built-in's name or has triggerAttackRelease, like new Tone.Synth(), but this is ${received(instrument)}.`,
  );
}

/** A track with notes: it knows what plays them, and sets the effects of its channel. */
export class Part implements Track, ChannelUser {
  readonly origin = new Error();
  readonly controls: StripControl[];
  readonly #named: Map<string, InstrumentName | Instrument>;
  readonly #default: InstrumentName | Instrument | undefined;
  readonly #curves: [StripControl, Curve][];
  /** What the channel's effects were last set for. They are set afresh when it changes. */
  #setFor = NaN;
  readonly #warnedOf = new Set<StripControl>();

  constructor(
    readonly name: string,
    readonly sound: OwnedSound,
    options: LoopOptions,
    private readonly cuesIn: (span: Span) => Cue[],
    what: string,
    moreOptions: string[] = [],
  ) {
    checkOptions(what, options, ["instrument", "instruments", ...moreOptions, ...CONTROLS]);
    const { instrument, instruments = {} } = options;
    this.#named = new Map(Object.entries(instruments).map(([key, each]) => [key, checkInstrument(each)]));
    this.#default = instrument === undefined ? [...this.#named.values()][0] : checkInstrument(instrument);

    const effects =
      options.delay === undefined
        ? options
        : { ...options, delayTime: options.delayTime ?? DEFAULT_DELAY_BARS };
    this.#curves = CONTROLS.flatMap((control) => {
      const values = effects[control];
      return values === undefined ? [] : [[control, toCurve(values, control)]];
    });
    this.controls = this.#curves.map(([control]) => control);
  }

  get channel(): Channel {
    return this.sound.system.desk.channel(this.name);
  }

  readonly warn = (message: string): void => this.sound.caller.warn(message, this.origin);

  rehearse(span: Span): void {
    const drums = this.cuesIn(span).filter((cue) => this.instrumentFor(cue) === "drums");
    this.sound.system.desk.warm(
      drums.map(({ value }) => value),
      this.controls.includes("reverb"),
    );
    for (const [, curve] of this.#curves) curve.valueAt(span.from, span.seed);
  }

  advance(span: Span, toAudio: (seconds: number) => number | undefined): Cue[] {
    const barSeconds = barSecondsOf(span.tempoMap.tempoAt(span.from.valueOf()));
    if (Number.isNaN(this.#setFor)) {
      const seconds = toAudio(span.tempoMap.secondsAt(span.from.valueOf())) ?? 0;
      this.channel.begin(this, [this.#default, ...this.#named.values()], seconds);
    }
    const audible = toAudio(0) !== undefined;
    for (const [control, curve] of this.#curves) {
      for (const { seconds, value, ramp } of pointsOf(curve, span, this.#setFor !== barSeconds)) {
        const wanted = control === "delayTime" ? value * barSeconds : value;
        this.#warnIfOutside(control, wanted);
        this.channel.set(control, wanted, toAudio(seconds) ?? 0, ramp && audible);
      }
    }
    this.#setFor = barSeconds;
    return this.cuesIn(span);
  }

  /** The notes that start in any span. This may call the sketch's functions, and throw. */
  peek(span: Span): Cue[] {
    return this.cuesIn({ ...span, peeking: true });
  }

  /** A cue as the note stream has it. */
  noteOf({
    value,
    velocity = DEFAULT_VELOCITY,
    seconds,
    endSeconds,
  }: Cue): UntimedNote & { duration: number } {
    const drumNote = drumNoteOf(value);
    const pitch = drumNote ?? pitchOf(value) ?? MIDDLE_C;
    const noteNumber = Math.round(pitch);
    return {
      note: nameOfPitch(noteNumber),
      noteNumber,
      frequency: hertzOfPitch(pitch),
      attack: Math.min(Math.max(velocity, 0), 1),
      channel: drumNote === undefined ? 1 : DRUM_CHANNEL,
      source: "pattern",
      track: this.name,
      duration: (endSeconds() - seconds) * 1000,
      value,
    };
  }

  instrumentFor({ instrument, value }: Cue): InstrumentName | Instrument {
    if (instrument !== undefined && instrument !== null) {
      return this.#named.get(instrument as string) ?? checkInstrument(instrument, [...this.#named.keys()]);
    }
    // A misspelt drum goes to the kit, which names the nearest.
    const isDrum =
      drumNoteOf(value) !== undefined ||
      (pitchOf(value) === undefined && !/^[a-z][#b]?-?\d+$/i.test(String(value)));
    return this.#default ?? (isDrum ? "drums" : "synth");
  }

  /** It warns once, since a signal has another value each time. */
  #warnIfOutside(control: StripControl, value: number): void {
    const [least, most] = STRIP_RANGES[control];
    // Rounded, or a signal that spans the range could miss it by a hair.
    const shown = Math.round(value * 1e4) / 1e4;
    if (!(shown < least || shown > most) || this.#warnedOf.has(control)) return;
    this.#warnedOf.add(control);
    const unit = UNITS[control] ?? "";
    this.warn(
      `The ${control} of ${received(this.name)} goes from ${least} to ${most}${unit}, ` +
        `so ${shown}${unit} counts as ${clamp(shown, least, most)}.`,
    );
  }
}
