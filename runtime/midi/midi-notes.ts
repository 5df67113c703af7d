import type { NoteSource } from "../notes/note";
import type { NoteStream, UntimedNote } from "../notes/note-stream";
import { nameOfPitch } from "../notes/pitch";

const NOTE_OFF = 0x80;
const NOTE_ON = 0x90;
const CONTROL = 0xb0;
const ALL_SOUND_OFF = 120;
const ALL_NOTES_OFF = 123;

const isData = (byte: number | undefined): byte is number =>
  Number.isInteger(byte) && byte! >= 0 && byte! < 0x80;

/** Turns the MIDI messages of live sources into notes, and knows which each port holds. */
export class MidiNotes {
  #held: { port: string; note: UntimedNote }[] = [];

  constructor(private readonly stream: Pick<NoteStream, "down" | "up">) {}

  receive([status = 0, number, value]: number[], source: NoteSource, port: string): void {
    if (status > 0xff || !isData(number) || !isData(value)) return;
    const kind = status & 0xf0;
    const channel = (status & 0x0f) + 1;
    const note = { note: nameOfPitch(number), noteNumber: number, attack: value / 127, channel, source };

    if (kind === NOTE_ON && value > 0) {
      this.#held.push({ port, note });
      this.stream.down(note, note);
    } else if (kind === NOTE_ON || kind === NOTE_OFF) {
      // Devices that strike a held key again often send one note-off for both.
      const released = this.#release(port, (held) => held.channel === channel && held.noteNumber === number);
      if (released === 0) this.stream.up({ ...note, attack: 0 }, note);
    } else if (kind === CONTROL && (number === ALL_SOUND_OFF || number === ALL_NOTES_OFF)) {
      this.#release(port, (held) => held.channel === channel);
    }
  }

  releasePort(port: string): void {
    this.#release(port, () => true);
  }

  #release(port: string, matches: (note: UntimedNote) => boolean): number {
    const released = this.#held.filter((held) => held.port === port && matches(held.note));
    this.#held = this.#held.filter((held) => !released.includes(held));
    for (const { note } of released) this.stream.up(note, note);
    return released.length;
  }
}
