import type { KeyboardSettings } from "../../../runtime/keys/keyboard-settings";
import { NOTE_OFF, NOTE_ON } from "../../../runtime/midi/messages";
import type { StageKey } from "../../../sandbox/protocol/reports";
import { KEY_LAYOUTS } from "./key-layouts";

interface HeldKey {
  code: string;
  /** The note that it started. It is kept, since the octave may change while the key is down. */
  noteNumber: number;
  velocity: number;
}

const OCTAVE_STEPS: Record<string, number> = { KeyZ: -1, KeyX: 1 };
const LOWEST_ROOT = 12;
const HIGHEST_ROOT = 108;
const USUAL_VELOCITY = 100;

const velocityOf = (digit: string): number => Math.round((127 * Number(digit.at(-1))) / 9);

/** Sorts the held keys by priority, the highest first. `held` is in the order in which they were pressed. */
const ORDERS: Record<KeyboardSettings["priority"], (held: HeldKey[]) => HeldKey[]> = {
  first: (held) => held,
  last: (held) => held.toReversed(),
  lowest: (held) => held.toSorted((a, b) => a.noteNumber - b.noteNumber),
  highest: (held) => held.toSorted((a, b) => b.noteNumber - a.noteNumber),
};

/** The computer keyboard as a piano. */
export class KeyPiano {
  #octaves = $state(0);
  #held = $state.raw<HeldKey[]>([]);
  #sounding: HeldKey[] = [];
  /** The number keys that are down, and whether a note has been played with each. */
  #digits: { code: string; used: boolean }[] = [];
  #velocity = USUAL_VELOCITY;
  readonly #send: (bytes: number[], code: string) => void;
  readonly #settings: () => KeyboardSettings;

  constructor(send: (bytes: number[], code: string) => void, settings: () => KeyboardSettings) {
    this.#send = send;
    this.#settings = settings;
  }

  get settings(): KeyboardSettings {
    return this.#settings();
  }

  get hasOctaveKeys(): boolean {
    return this.settings.rows === 1 && this.settings.octaveControls && !this.hasOwnKeys;
  }

  /** Whether the sketch has chosen keys in place of the usual ones. */
  get hasOwnKeys(): boolean {
    return Object.keys(this.settings.keys ?? {}).length > 0;
  }

  /** The note of the lowest key. */
  get root(): number {
    return this.settings.rootNote + (this.hasOctaveKeys ? 12 * this.#octaves : 0);
  }

  /** The note that each key plays now, by the key's position. */
  get notes(): Record<string, number> {
    // The sandbox has turned their names into numbers.
    if (this.hasOwnKeys) return this.settings.keys as Record<string, number>;
    const notes = [...KEY_LAYOUTS[this.settings.rows]].map(
      ([code, semitone]) => [code, this.root + semitone] as const,
    );
    return Object.fromEntries(notes.filter(([, noteNumber]) => noteNumber >= 0 && noteNumber < 128));
  }

  isHeld(code: string): boolean {
    return this.#held.some((key) => key.code === code);
  }

  /** Returns whether the key is one of the piano's. */
  press({ code, repeat, ctrlKey, metaKey, altKey, inTextField }: StageKey): boolean {
    // macOS sends no key-up for other keys while Cmd is down.
    if (metaKey) this.#hold([]);
    if (ctrlKey || metaKey || altKey || inTextField) return false;
    const { notes, settings } = this;
    if (Object.hasOwn(notes, code)) {
      if (!repeat && !this.isHeld(code)) this.#strike(code, notes[code]!);
    } else if (this.hasOctaveKeys && Object.hasOwn(OCTAVE_STEPS, code)) {
      const step = repeat ? 0 : OCTAVE_STEPS[code]!;
      if (step < 0 ? this.root - 12 >= LOWEST_ROOT : this.root + 12 <= HIGHEST_ROOT) this.#octaves += step;
    } else if (settings.rows === 1 && settings.velocityControls && /^Digit[1-9]$/.test(code)) {
      if (!this.#digits.some((digit) => digit.code === code)) this.#digits.push({ code, used: false });
    } else return false;
    return true;
  }

  release(code: string): void {
    // Holding a number key sets the velocity while it is down. Tapping it sets the velocity for good.
    if (this.#digits.some((digit) => digit.code === code && !digit.used)) this.#velocity = velocityOf(code);
    this.#digits = this.#digits.filter((digit) => digit.code !== code);
    this.#hold(this.#held.filter((key) => key.code !== code));
  }

  /** Releases all keys at once, so that none which the polyphony had silenced begins to sound. */
  releaseAll(): void {
    this.#digits = [];
    this.#hold([]);
  }

  #strike(code: string, noteNumber: number): void {
    const { rows, velocityControls } = this.settings;
    for (const digit of this.#digits) digit.used = true;
    const digit = this.#digits.at(-1);
    const velocity =
      rows === 2 || !velocityControls ? USUAL_VELOCITY : digit ? velocityOf(digit.code) : this.#velocity;
    this.#hold([...this.#held, { code, noteNumber, velocity }]);
  }

  #hold(held: HeldKey[]): void {
    const { priority, polyphony } = this.settings;
    const before = this.#sounding;
    this.#held = held;
    this.#sounding = ORDERS[priority](held).slice(0, polyphony);
    for (const key of before)
      if (!this.#sounding.includes(key)) this.#send([NOTE_OFF, key.noteNumber, 0], key.code);
    for (const key of this.#sounding)
      if (!before.includes(key)) this.#send([NOTE_ON, key.noteNumber, key.velocity], key.code);
  }
}
