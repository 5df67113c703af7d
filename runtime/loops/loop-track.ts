import { barSecondsOf } from "../clock/tempo-map";
import { checkOptions } from "../errors/options";
import { received } from "../errors/received";
import { DRUM_CHANNEL, drumNoteOf } from "../notes/drums";
import { hertzOfPitch, MIDDLE_C, nameOfPitch, pitchOf } from "../notes/pitch";
import { clamp } from "../numbers/clamp";
import { type Curve, toCurve } from "../patterns/playing";
import type { Channel, ChannelUser } from "../sound/channel";
import { checkInstrument } from "../sound/check-instrument";
import type { OwnedSound } from "../sound/owned-sound";
import type { Instrument } from "../sound/instrument";
import type { InstrumentName } from "../sound/instruments/built-ins";
import { STRIP_DEFAULTS, STRIP_RANGES, type StripControl } from "../sound/mixing/strip";
import { DEFAULT_VELOCITY } from "../notes/velocity";
import { pointsOf } from "../scheduler/curve-points";
import type { LoopOptions } from "./loop-options";
import type { Cue, CuedNote, NoteTrack, Span } from "../scheduler/track";
import { currentSoundOwner } from "../sound/sound-owner";
import { FolderSounds } from "./folder-sounds";

const CONTROLS = Object.keys(STRIP_DEFAULTS) as StripControl[];
const DEFAULT_DELAY_BARS = 3 / 16;
const UNITS: Partial<Record<StripControl, string>> = { filter: " Hz", highpass: " Hz", delayTime: " s" };

/**
 * The track of a `loop` or `playEvents`. It picks the instrument for each note, and sets the effects of its channel.
 */
export class LoopTrack implements NoteTrack, ChannelUser {
  readonly origin = new Error();
  readonly controls: StripControl[];
  /** Only a loop that its sketch gave no name has this. */
  likeness: string | undefined;
  readonly #named: Map<string, InstrumentName | Instrument>;
  readonly #default: InstrumentName | Instrument | undefined;
  readonly #curves: [StripControl, Curve][];
  readonly #folders: FolderSounds | undefined;
  /** The length of a bar when the effects were last set. They are set again when it changes. */
  #setFor = NaN;
  readonly #warnedOf = new Set<StripControl>();

  constructor(
    public name: string,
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

    if (!this.#default) this.#folders = new FolderSounds(currentSoundOwner().run);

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
    return this.sound.system.mixer.channel(this.name);
  }

  get muted(): boolean {
    return this.channel.muted;
  }

  readonly warn = (message: string): void => this.sound.caller.warn(message, this.origin);

  rehearse(span: Span): void {
    const drums = this.cuesIn(span).filter((cue) => this.#instrumentFor(cue) === "drums");
    this.sound.system.mixer.warm(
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

  /** Converts a cue to a note for the note stream. */
  noteOf({ value, velocity = DEFAULT_VELOCITY, seconds, endSeconds }: Cue): CuedNote {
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

  prepare(cue: Cue, note: CuedNote): (audioSeconds: number) => void {
    const instrument = this.#instrumentFor(cue);
    const options = { velocity: note.attack, durationSeconds: note.duration / 1000, pan: cue.pan };
    return (audioSeconds) => this.channel.play(this, instrument, cue.value, audioSeconds, options);
  }

  #instrumentFor({ instrument, value }: Cue): InstrumentName | Instrument {
    if (instrument !== undefined && instrument !== null) {
      return this.#named.get(instrument as string) ?? checkInstrument(instrument, [...this.#named.keys()]);
    }
    const isWord = drumNoteOf(value) === undefined && pitchOf(value) === undefined;
    const folder = isWord ? this.#folders?.instrumentFor(value) : undefined;
    if (folder) return folder;
    // An unknown word goes to the kit, whose error suggests the nearest drum.
    const isDrum =
      drumNoteOf(value) !== undefined ||
      (pitchOf(value) === undefined && !/^[a-z][#b]?-?\d+$/i.test(String(value)));
    return this.#default ?? (isDrum ? "drums" : "synth");
  }

  /** Warns only once for each effect, because a signal has another value each time. */
  #warnIfOutside(control: StripControl, value: number): void {
    const [least, most] = STRIP_RANGES[control];
    // Without rounding, a signal that spans the whole range could overshoot it slightly.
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
