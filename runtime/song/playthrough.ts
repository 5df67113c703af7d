import type { Clock } from "../clock/clock";
import { SHORTEST_NOTE_SECONDS } from "../midi/messages";
import type { NoteStream } from "../notes/note-stream";
import { hertzOfPitch } from "../notes/pitch";
import type { SongMessage, SongFile } from "./song-file";
import type { SongVoice } from "./voices/voice";
import { isDrumPart } from "./file/song-data";

/** Where a song sends its notes and controllers, and the clock that it follows. */
export interface SongOutput {
  readonly clock: Clock;
  readonly notes: NoteStream;
  /** Is called when a controller or pitch-bend message is heard. */
  heard(bytes: number[], track: number): void;
}

/** The song being played. Its voices, looping and muting may change during a playthrough. */
export interface PlayedSong {
  readonly file: SongFile;
  readonly voices: SongVoice[];
  readonly loop: boolean;
  isMuted(track: number): boolean;
}

/** If a seek lands inside a note, the rest of the note is played only if it is longer than this. */
const SHORTEST_REST_SECONDS = 0.1;
/** A song shorter than this does not loop. */
const SHORTEST_LOOP_SECONDS = 0.02;

/**
 * One unbroken playing of a song, from a start until a pause or a seek. It converts the music's seconds to the
 * song's.
 */
export class Playthrough {
  /**
   * From `seconds` of the music, the song goes on from `position` at `speed`. Each repeat and each new speed adds a
   * segment.
   */
  #segments: { seconds: number; position: number; speed: number }[];
  #untilSeconds: number;
  #nextNote = 0;
  #nextMessage = 0;
  /** Whether the voices have been started at the song's position. That waits until there is sound. */
  #areVoicesStarted = false;
  #isStarted = false;

  constructor(
    private readonly song: PlayedSong,
    private readonly output: SongOutput,
    seconds: number,
    position: number,
    speed: number,
  ) {
    this.#segments = [{ seconds, position, speed }];
    this.#untilSeconds = seconds;
    this.#moveTo(position);
  }

  /** Past the song's end, this goes on growing. */
  positionAt(seconds: number): number {
    const segment = this.#segments.findLast((each) => each.seconds <= seconds) ?? this.#segments[0]!;
    return segment.position + Math.max(0, seconds - segment.seconds) * segment.speed;
  }

  /** Changes the speed from the end of what is already scheduled. */
  setSpeed(speed: number): void {
    const seconds = this.#untilSeconds;
    const position = this.positionAt(this.#untilSeconds);
    this.#segments.push({ seconds, position, speed });
    if (this.#areVoicesStarted)
      this.#begin(
        seconds,
        this.song.voices.filter(({ restartsOnSpeedChange }) => restartsOnSpeedChange),
      );
  }

  /** Schedules the song up to `untilSeconds` of the music. */
  advance(untilSeconds: number): void {
    const { clock } = this.output;
    const { lapSeconds } = this.song.file;
    while ((this.#segments[1]?.seconds ?? Infinity) < clock.heardSeconds()) this.#segments.shift();
    if (untilSeconds <= this.#untilSeconds) return;
    const hasSound = clock.audioSecondsAt(0) !== undefined;
    if (hasSound && !this.#areVoicesStarted) this.#begin(this.#untilSeconds, this.song.voices);
    if (!this.#isStarted) this.#resumeNotes();
    this.#areVoicesStarted = hasSound;
    this.#isStarted = true;
    const from = this.#untilSeconds;
    // This is set before playing: an instrument's own code may hang, and the guard then calls `advance` again from
    // inside it.
    this.#untilSeconds = untilSeconds;
    for (;;) {
      const end = Math.max(from, this.#secondsAt(lapSeconds));
      if (end >= untilSeconds || !this.song.loop || lapSeconds < SHORTEST_LOOP_SECONDS) break;
      this.#play(Infinity);
      this.#segments.push({ ...this.#segments.at(-1)!, seconds: end, position: 0 });
      this.#moveTo(0);
      if (hasSound) this.#begin(end, this.song.voices);
    }
    this.#play(this.positionAt(untilSeconds));
  }

  /** Releases its notes, and drops those to come. */
  cut(): void {
    this.#nextNote = this.#nextMessage = Infinity;
    this.output.notes.cut(this);
    for (const voice of this.song.voices) voice.cut();
  }

  #moveTo(position: number): void {
    this.#nextNote = this.song.file.firstNoteFrom(position);
    this.#nextMessage = this.song.file.firstMessageFrom(position);
  }

  #secondsAt(position: number): number {
    const segment = this.#segments.at(-1)!;
    return segment.seconds + (position - segment.position) / segment.speed;
  }

  #begin(seconds: number, voices: SongVoice[]): void {
    const position = this.positionAt(seconds);
    const { speed } = this.#segments.at(-1)!;
    const state = (): SongMessage[] => this.song.file.messagesUpTo(this.#nextMessage);
    const at = this.output.clock.audioSecondsAt(seconds);
    if (at !== undefined) for (const voice of voices) voice.begin?.(at, position, speed, state);
  }

  /** Plays the rest of the notes that began before the starting position. */
  #resumeNotes(): void {
    const { file } = this.song;
    const { position } = this.#segments[0]!;
    for (const index of file.index.between(position, position)) {
      const { time, duration } = file.notes[index]!;
      if (
        time < position &&
        !isDrumPart(file.partOf(index)) &&
        time + duration > position + SHORTEST_REST_SECONDS
      )
        this.#strike(index, position - time);
    }
  }

  /**
   * Schedules all that comes before `position` in the current repeat. At the same instant, messages come before
   * notes.
   */
  #play(position: number): void {
    const { file } = this.song;
    const { clock, notes } = this.output;
    for (;;) {
      const noteTime = file.notes[this.#nextNote]?.time ?? Infinity;
      const messageTime = file.secondsOfMessage(this.#nextMessage);
      if (!(Math.min(noteTime, messageTime) < position)) return;
      if (noteTime < messageTime) this.#strike(this.#nextNote++, 0);
      else {
        const message = file.message(this.#nextMessage++);
        const seconds = this.#secondsAt(messageTime);
        notes.whenHeard(seconds, this, () => this.output.heard(message.bytes, message.track));
        const at = clock.audioSecondsAt(seconds);
        if (at !== undefined) for (const voice of this.song.voices) voice.message?.(at, message);
      }
    }
  }

  #strike(index: number, skippedSeconds: number): void {
    const { file, voices } = this.song;
    const { clock, notes } = this.output;
    const note = file.notes[index]!;
    const seconds = this.#secondsAt(note.time + skippedSeconds);
    if (this.song.isMuted(note.track)) return;
    clock.countIfLate(seconds);
    if (clock.isTooLateFor(seconds)) return;
    const { speed } = this.#segments.at(-1)!;
    const lasting = (length: number): number =>
      Math.max(SHORTEST_NOTE_SECONDS, (length - skippedSeconds) / speed);
    const length = lasting(note.duration);
    const event = {
      ...note,
      frequency: hertzOfPitch(note.noteNumber),
      source: "song" as const,
      duration: length * 1000,
    };
    notes.schedule(event, seconds, () => seconds + length, { by: this });
    const at = clock.audioSecondsAt(seconds);
    if (at !== undefined)
      for (const voice of voices)
        voice.note?.(at, note, file.partOf(index), length, lasting(file.heldSecondsOf(index)));
  }
}
