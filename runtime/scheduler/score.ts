import { DEFAULT_TEMPO, type Tempo } from "../clock/tempo-map";
import { withOrigin } from "../errors/origin";
import type { Caller } from "../run/caller";
import { createLookup } from "../run/lookup";
import type { Span, Track } from "./track";

/** What a score needs of its run's sound. */
interface ScoreSound {
  /** The sound is heard only while this is open. */
  readonly gate: "waiting" | "open" | "shut";
  /** Tells Tone's transport the tempo. */
  setTransportTempo(tempo: Tempo): void;
  /** The tempo that the sketch has since set on Tone's transport, if it has. */
  transportTempo(): Tempo | undefined;
}

/** A loop that its sketch gave no name. `likeness` is a short text that changes little when the loop is edited. */
export interface NamelessLoop {
  name: string;
  likeness: string;
}

/** What one run declared for the scheduler. Nothing of it sounds until the scheduler hands over to it. */
export class Score {
  /** Loops are keyed by their name, and automation by its parameter. */
  readonly tracks = new Map<unknown, Track>();
  /** Set if the sketch follows the clock of a MIDI input. */
  midiClock?: { portName?: string };
  /** Is called when set-up has ended. */
  onceDeclared: (() => void) | undefined;
  #tempo = DEFAULT_TEMPO;
  #declaring = true;

  constructor(
    readonly caller: Caller,
    readonly sound: ScoreSound,
    readonly seed: number,
  ) {
    sound.setTransportTempo(this.#tempo);
  }

  /** The sketch sets it with `tempo`, or through Tone's transport. */
  get tempo(): Tempo {
    this.#tempo = this.sound.transportTempo() ?? this.#tempo;
    return this.#tempo;
  }

  get isDeclaring(): boolean {
    return this.#declaring;
  }

  get loopNames(): string[] {
    return [...this.tracks.keys()].filter((key) => typeof key === "string");
  }

  setTempo(tempo: Tempo): void {
    this.#tempo = tempo;
    if (this.#declaring) this.sound.setTransportTempo(tempo);
  }

  add(key: unknown, track: Track): void {
    if (this.#declaring && typeof key === "string" && this.tracks.has(key)) {
      this.caller.warn(
        `Two loops are named "${key}", so only the later one plays. Give each a name of its own.`,
      );
    }
    this.tracks.set(key, track);
  }

  remove(key: unknown, track: Track): void {
    if (this.tracks.get(key) === track) this.tracks.delete(key);
  }

  unusedName(stem: string): string {
    let name = stem;
    for (let count = 2; this.tracks.has(name); count++) name = `${stem} ${count}`;
    return name;
  }

  /** Throws if a track could not be played over this span. Set-up has ended by now. */
  rehearse(span: Omit<Span, "seed">): void {
    if (this.#declaring) this.onceDeclared?.();
    this.#declaring = false;
    for (const track of this.tracks.values()) {
      try {
        track.rehearse({ ...span, seed: this.seed });
      } catch (error) {
        throw withOrigin(error, track.origin);
      }
    }
  }
}

export const currentScore = createLookup<Score>();
