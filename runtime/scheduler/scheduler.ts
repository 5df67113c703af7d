import Fraction from "fraction.js";
import { CATCH_UP_SECONDS, type Clock, LOOK_AHEAD_SECONDS } from "../clock/clock";
import { barSecondsOf, type Tempo, TempoMap } from "../clock/tempo-map";
import type { NoteStream } from "../notes/note-stream";
import { createLookup } from "../run/lookup";
import type { AudioPosition } from "./audio-position";
import { Dispatcher, type NoteWatcher, type StepListener } from "./dispatcher";
import type { NamelessLoop, Score } from "./score";

/** Spans end on this grid, which keeps their fractions small. */
const STEPS_PER_BAR = 1920;
const SOONEST_SECONDS = 0.01;

const onGrid = (bars: number): Fraction =>
  new Fraction(Math.ceil(bars * STEPS_PER_BAR - 1e-6), STEPS_PER_BAR);

/** Schedules the music a little ahead of what is heard, from one score at a time. */
export class Scheduler {
  tempoMap = new TempoMap();
  lookAheadSeconds = LOOK_AHEAD_SECONDS;
  /** The state of another device's MIDI clock. It applies only to a score that has a `midiClock`. */
  readonly externalClock: { bpm?: number; isStopped: boolean } = { isStopped: false };
  /** Those of the last run that took over. The page says so, since their names must outlive a sandbox. */
  namelessLoops: NamelessLoop[] = [];
  /** Everything before the cursor is scheduled. A new score takes over here, so no note is dropped or doubled. */
  #cursor = new Fraction(0);
  /** Where the music last started from. */
  #startBars = 0;
  #score: Score | undefined;
  #next: { score: Score; bar: Fraction; handedOver(): void } | undefined;
  #override: { bpm: number; insteadOf: number } | undefined;
  readonly #dispatcher: Dispatcher;

  constructor(
    private readonly clock: Clock,
    private readonly notes: NoteStream,
    heard?: StepListener,
  ) {
    this.#dispatcher = new Dispatcher(clock, notes, heard);
  }

  get score(): Score | undefined {
    return this.#score;
  }

  get overridden(): boolean {
    return this.#override !== undefined;
  }

  /** The position that is being heard. */
  get heardBars(): number {
    return this.clock.playing
      ? Math.max(this.#startBars, this.tempoMap.barsAt(this.clock.heardSeconds()))
      : this.#startBars;
  }

  /** The tempo of what is scheduled next. */
  get tempo(): Tempo {
    const tempo = this.#score?.tempo ?? this.tempoMap.tempoAt(this.#cursor.valueOf());
    if (this.#score?.midiClock && this.externalClock.bpm) return { ...tempo, bpm: this.externalClock.bpm };
    if (this.#override?.insteadOf !== tempo.bpm) this.#override = undefined;
    return this.#override ? { ...tempo, bpm: this.#override.bpm } : tempo;
  }

  /** How far the music is scheduled. */
  get cursorSeconds(): number {
    return this.tempoMap.secondsAt(this.#cursor.valueOf());
  }

  /** The cursor's place on the audio clock. Undefined while there is no sound. */
  get audioPosition(): AudioPosition | undefined {
    const bars = this.#cursor.valueOf();
    const audioSeconds = this.clock.audioSecondsAt(this.cursorSeconds);
    if (audioSeconds === undefined) return undefined;
    const { tempoMap } = this;
    const offset = audioSeconds - this.cursorSeconds;
    return {
      bars,
      audioSeconds,
      tempo: this.tempo,
      barsAt: (seconds) => tempoMap.barsAt(seconds - offset),
      secondsAt: (atBars) => tempoMap.secondsAt(atBars) + offset,
    };
  }

  /** The position up to which the music is scheduled. */
  get cursorBars(): number {
    return this.#cursor.valueOf();
  }

  watchNotes(watcher: NoteWatcher): void {
    this.#dispatcher.watcher = watcher;
  }

  /** Throws if the score could not play the bar to come. */
  rehearse(score: Score, from = this.#cursor): void {
    const tempoMap = new TempoMap(from.valueOf(), this.tempoMap.secondsAt(from.valueOf()));
    tempoMap.set(from.valueOf(), score.tempo);
    score.rehearse({ from, to: from.add(1), tempoMap });
  }

  /** Plays this score from the cursor on. */
  handOver(score: Score): void {
    this.#score = score;
  }

  /** Hands over at the first bar line that is not scheduled yet, and gives its number. */
  handOverOnBar(score: Score, handedOver: () => void): number {
    this.#next = { score, bar: this.#cursor.ceil(), handedOver };
    return this.#next.bar.valueOf();
  }

  cancelHandOver(): void {
    this.#next = undefined;
  }

  /** Replaces the sketch's tempo, until the sketch changes that tempo itself. */
  overrideTempo(bpm: number): void {
    if (this.#score) this.#override = { bpm, insteadOf: this.#score.tempo.bpm };
  }

  play(): void {
    const mustWait = this.#score?.midiClock && this.externalClock.isStopped;
    if (!this.clock.playing && !mustWait) this.clock.play(this.cursorSeconds);
  }

  /** Resumes from a pause at another position, as soon as a note can sound. */
  playFrom(bars: number): void {
    const { tempo } = this;
    this.tempoMap = new TempoMap(bars, bars * barSecondsOf(tempo));
    this.#moveTo(bars);
    this.clock.play(this.cursorSeconds, SOONEST_SECONDS);
  }

  /** Pauses at what has been heard. The caller silences what was scheduled beyond it. */
  pause(): void {
    if (!this.clock.playing) return;
    this.notes.deliver(this.clock.heardSeconds());
    this.#moveTo(this.heardBars);
    this.clock.pause();
    this.notes.cut();
  }

  /** Drops the score, and pauses at this position. */
  rewind(bars = 0, seconds = 0): void {
    this.#score = this.#override = this.externalClock.bpm = undefined;
    this.externalClock.isStopped = false;
    this.tempoMap = new TempoMap(bars, seconds);
    this.#moveTo(bars);
    this.notes.cut();
  }

  /**
   * Schedules up to the look-ahead. `reached` is called each time that the cursor has moved, before any hand-over at
   * that place.
   */
  advance(reached: () => void): void {
    if (!this.clock.playing) return;
    const seconds = this.clock.seconds();
    if (this.cursorSeconds < seconds - CATCH_UP_SECONDS) {
      this.#cursor = onGrid(this.tempoMap.barsAt(seconds));
    }
    this.tempoMap.forgetBefore(this.clock.heardSeconds() - CATCH_UP_SECONDS);

    const horizon = (): Fraction => {
      this.tempoMap.set(this.#cursor.valueOf(), this.tempo);
      return onGrid(this.tempoMap.barsAt(seconds + this.lookAheadSeconds));
    };
    const next = this.#next;
    if (next && horizon().gt(next.bar)) {
      this.#fill(next.bar, reached);
      // If sketch code hung in `#fill`, the guard has called `advance` again, and that call may have handed over
      // already.
      if (this.#next === next) {
        this.#next = undefined;
        this.handOver(next.score);
        next.handedOver();
      }
    }
    this.#fill(horizon(), reached);
  }

  #fill(to: Fraction, reached: () => void): void {
    const from = this.#cursor;
    const score = this.#score;
    if (to.gt(from)) {
      this.#cursor = to;
      for (const track of score?.tracks.values() ?? []) {
        this.#dispatcher.add(track, { from, to, tempoMap: this.tempoMap, seed: score!.seed }, score!.caller);
      }
    }
    this.#dispatcher.drain();
    reached();
  }

  #moveTo(bars: number): void {
    this.#cursor = onGrid(bars);
    this.#startBars = bars;
    this.#next = undefined;
    this.#dispatcher.clear();
  }
}

export const currentScheduler = createLookup<Scheduler>();
