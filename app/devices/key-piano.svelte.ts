import type { StageKey } from "../../sandbox/protocol/reports";
import type { NoteSink } from "./note-sink";

/** By position, a semitone apart: the home row is the white keys, and the row above the black. */
const NOTE_KEYS = [..."AWSEDFTGYHUJKOLP"].map((letter) => `Key${letter}`).concat("Semicolon", "Quote");
const OCTAVE_STEPS: Record<string, number> = { KeyZ: -1, KeyX: 1 };
const LOWEST_OCTAVE = 0;
const HIGHEST_OCTAVE = 8;
const USUAL_VELOCITY = 100;
const NOTE_ON = 0x90;
const NOTE_OFF = 0x80;

/** The computer keyboard as a piano. */
export class KeyPiano {
  /** The octave of the home row's first key. */
  octave = $state(4);
  /** The keys that are down, with the note that each began, since the octave may change meanwhile. */
  #held = $state.raw<{ code: string; noteNumber: number }[]>([]);
  #digits: string[] = [];
  readonly #sink: NoteSink;

  constructor(sink: NoteSink) {
    this.#sink = sink;
  }

  /** The note that each key plays now, by the key's position. */
  get notes(): Record<string, number> {
    return Object.fromEntries(NOTE_KEYS.map((code, semitone) => [code, 12 * (this.octave + 1) + semitone]));
  }

  isHeld(code: string): boolean {
    return this.#held.some((key) => key.code === code);
  }

  /** Whether the key is one of the piano's. */
  press({ code, repeat, ctrlKey, metaKey, altKey, inTextField }: StageKey): boolean {
    // macOS sends no key-up for other keys while Cmd is down.
    if (metaKey) this.releaseAll();
    if (ctrlKey || metaKey || altKey || inTextField) return false;
    const semitone = NOTE_KEYS.indexOf(code);
    if (semitone >= 0) {
      if (!repeat && !this.isHeld(code)) this.#strike(code, 12 * (this.octave + 1) + semitone);
    } else if (Object.hasOwn(OCTAVE_STEPS, code)) {
      const octave = this.octave + (repeat ? 0 : (OCTAVE_STEPS[code] ?? 0));
      this.octave = Math.min(HIGHEST_OCTAVE, Math.max(LOWEST_OCTAVE, octave));
    } else if (/^Digit[1-9]$/.test(code)) {
      if (!this.#digits.includes(code)) this.#digits.push(code);
    } else return false;
    return true;
  }

  release(code: string): void {
    this.#digits = this.#digits.filter((digit) => digit !== code);
    const released = this.#held.find((key) => key.code === code);
    if (!released) return;
    this.#held = this.#held.filter((key) => key !== released);
    this.#send(NOTE_OFF, released.noteNumber, 0);
  }

  releaseAll(): void {
    this.#digits = [];
    for (const { code } of this.#held) this.release(code);
  }

  #strike(code: string, noteNumber: number): void {
    // After a change of octave, two keys can mean one note.
    const rival = this.#held.find((key) => key.noteNumber === noteNumber);
    if (rival) this.release(rival.code);
    const digit = this.#digits.at(-1)?.at(-1);
    this.#held = [...this.#held, { code, noteNumber }];
    this.#send(NOTE_ON, noteNumber, digit ? Math.round((127 * Number(digit)) / 9) : USUAL_VELOCITY);
  }

  #send(...bytes: number[]): void {
    this.#sink.midi(bytes, "keyboard", "keyboard");
  }
}
