import { firstIndex } from "../numbers/first-index";
import { TempoMap } from "../clock/tempo-map";
import { BEND, bendOf, channelOf, CONTROL, kindOf, PROGRAM } from "../midi/messages";
import { nameOfPitch } from "../notes/pitch";
import { channelOfPart, DRUM_PART, MESSAGE_COLUMNS, NOTE_COLUMNS, type SongData } from "./file/song-data";
import { NoteIndex } from "./note-index";
import type { SongControl, SongNote } from "./song-types";

const NAMES = Array.from({ length: 128 }, (_, number) => nameOfPitch(number));
/** Building this many notes takes a few milliseconds. Between such batches, the scheduler gets its turn. */
const NOTES_AT_ONCE = 20_000;
/** A last note that is released this little after a bar line does not make another bar. */
const OVERHANG_BARS = 1 / 32;
/** Bank selects, and the controllers that choose and set a parameter: what they do depends on their order. */
const ORDERED_CONTROLLERS = [0, 32, 6, 38, 98, 99, 100, 101];

/** Yields without a timer, since timers are slow in a hidden tab and end with their run. */
const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });

/** A channel message other than a note. */
export interface SongMessage {
  part: number;
  track: number;
  bytes: number[];
}

function controlOf({ bytes, track }: SongMessage, time: number): SongControl | undefined {
  const common = { channel: channelOf(bytes), track, time };
  if (kindOf(bytes) === BEND) return Object.freeze({ controller: "bend", value: bendOf(bytes), ...common });
  return kindOf(bytes) === CONTROL
    ? Object.freeze({ controller: bytes[1]!, value: bytes[2]! / 127, ...common })
    : undefined;
}

/** A MIDI file that has been read. Runs share it, so nothing of it changes. */
export class SongFile {
  readonly tempoMap: TempoMap;
  readonly index: NoteIndex;
  readonly lowest: number;
  readonly highest: number;
  readonly messageCount: number;
  /** The parts that have notes. */
  readonly parts = new Set<number>();
  /**
   * When a looping song starts again. That is the bar line after its end, since files often end with their last note.
   */
  readonly lapSeconds: number;
  readonly #controls: (SongControl | undefined)[] = [];

  private constructor(
    readonly data: SongData,
    readonly notes: readonly SongNote[],
  ) {
    this.tempoMap = TempoMap.of(data.tempoSegments);
    this.index = new NoteIndex(notes);
    this.lowest = notes.reduce((low, note) => Math.min(low, note.noteNumber), notes[0]?.noteNumber ?? 60);
    this.highest = notes.reduce((high, note) => Math.max(high, note.noteNumber), this.lowest);
    for (let index = 0; index < notes.length; index++) this.parts.add(this.partOf(index));
    this.messageCount = data.messages.length / MESSAGE_COLUMNS;
    const bars = Math.ceil(this.tempoMap.barsAt(data.durationSeconds) - OVERHANG_BARS);
    const firstSilentBar = Math.floor(this.tempoMap.barsAt(notes.at(-1)?.time ?? 0)) + 1;
    this.lapSeconds = this.tempoMap.secondsAt(Math.max(bars, firstSilentBar));
  }

  static async of(data: SongData): Promise<SongFile> {
    const notes: SongNote[] = [];
    const rows = data.notes;
    for (let at = 0; at < rows.length; at += NOTE_COLUMNS) {
      const noteNumber = rows[at + 3]!;
      const note = {
        note: NAMES[noteNumber]!,
        noteNumber,
        attack: rows[at + 4]! / 127,
        channel: channelOfPart(rows[at + 5]!),
        track: rows[at + 6]!,
        time: rows[at]!,
        duration: rows[at + 1]!,
      };
      notes.push(Object.freeze(note));
      if (notes.length % NOTES_AT_ONCE === 0) await nextTask();
    }
    return new SongFile(data, Object.freeze(notes));
  }

  /** How long a note lasts with the sustain pedal. */
  heldSecondsOf(index: number): number {
    return this.data.notes[index * NOTE_COLUMNS + 2]!;
  }

  partOf(index: number): number {
    return this.data.notes[index * NOTE_COLUMNS + 5]!;
  }

  firstNoteFrom(seconds: number): number {
    return firstIndex(this.notes.length, (index) => this.notes[index]!.time >= seconds);
  }

  firstMessageFrom(seconds: number): number {
    return firstIndex(this.messageCount, (index) => this.secondsOfMessage(index) >= seconds);
  }

  secondsOfMessage(index: number): number {
    return this.data.messages[index * MESSAGE_COLUMNS] ?? Infinity;
  }

  message(index: number): SongMessage {
    const at = index * MESSAGE_COLUMNS;
    const [part, track, ...bytes] = this.data.messages.subarray(at + 1, at + MESSAGE_COLUMNS);
    return { part: part!, track: track!, bytes: bytes.filter((byte) => byte >= 0) };
  }

  /** The controllers and bends between two times. Each is the same object every time. */
  controlsBetween(fromSeconds: number, toSeconds: number): SongControl[] {
    const controls: SongControl[] = [];
    for (let index = this.firstMessageFrom(fromSeconds); this.secondsOfMessage(index) < toSeconds; index++) {
      const control = (this.#controls[index] ??= controlOf(
        this.message(index),
        this.secondsOfMessage(index),
      ));
      if (control) controls.push(control);
    }
    return controls;
  }

  /** The fewest messages, in order, that leave a synthesizer as the first `count` would. */
  messagesUpTo(count: number): SongMessage[] {
    const kept = new Map<number, number>();
    const { messages } = this.data;
    for (let index = 0; index < count; index++) {
      const port = Math.floor((messages[index * MESSAGE_COLUMNS + 1]! % DRUM_PART) / 16);
      const status = messages[index * MESSAGE_COLUMNS + 3]!;
      const first = messages[index * MESSAGE_COLUMNS + 4]!;
      const kind = kindOf([status]);
      const isOrdered = kind === PROGRAM || (kind === CONTROL && ORDERED_CONTROLLERS.includes(first));
      kept.set(isOrdered ? -1 - index : (port * 256 + status) * 128 + (kind === CONTROL ? first : 0), index);
    }
    return [...kept.values()].sort((a, b) => a - b).map((index) => this.message(index));
  }
}
