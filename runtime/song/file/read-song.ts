import type { MidiEvent } from "midi-file";
import {
  ALL_NOTES_OFF,
  ALL_SOUND_OFF,
  BEND,
  CONTROL,
  PRESSURE,
  PROGRAM,
  RESET_CONTROLLERS,
  SUSTAIN,
} from "../../midi/messages";
import { chunksOf } from "./chunks";
import { FileClock } from "./file-clock";
import { NotePairs } from "./note-pairs";
import { MESSAGE_COLUMNS, MOST_NOTES, NOTE_COLUMNS, type SongData, tooManyNotes } from "./song-data";
import { decodeText } from "./text";
import { countNotes, eventsOf } from "./track-events";
import { Parts } from "./parts";

/** In format 2, each track starts where the one before ends. */
const SEQUENTIAL = 2;

const isData = (byte: number): boolean => byte >= 0 && byte < 0x80;

function bytesOf(event: MidiEvent): number[] | undefined {
  switch (event.type) {
    case "controller":
      return [CONTROL | event.channel, event.controllerType, event.value];
    case "programChange":
      return [PROGRAM | event.channel, event.programNumber];
    case "channelAftertouch":
      return [PRESSURE | event.channel, event.amount];
    case "pitchBend":
      return [BEND | event.channel, (event.value + 8192) & 0x7f, (event.value + 8192) >> 7];
    default:
      return undefined;
  }
}

function table(rows: number[][], columns: number): Float64Array<ArrayBuffer> {
  const numbers = new Float64Array(rows.length * columns).fill(-1);
  rows.forEach((row, index) => numbers.set(row, index * columns));
  return numbers;
}

function readTracks(bytes: Uint8Array): {
  division: number;
  format: number;
  tracks: MidiEvent[][];
  warnings: string[];
} {
  const { tracks: chunks, missingTracks, ...header } = chunksOf(bytes);
  const damaged: number[] = [];
  let noteCount = 0;
  let isCutOff = missingTracks > 0;
  const tracks = chunks.map((chunk, index) => {
    const { events, isDamaged } = eventsOf(chunk.bytes);
    noteCount += countNotes(events);
    if (noteCount > MOST_NOTES) throw tooManyNotes();
    if (chunk.isCutOff && events.at(-1)?.type !== "endOfTrack") {
      isCutOff = true;
      // The last event may lack a byte. In a note that is noticed later, but a tempo or a bend would just have a
      // wrong value.
      if (!events.at(-1)?.type.startsWith("note")) events.pop();
    } else if (isDamaged) damaged.push(index);
    return events;
  });
  const warnings = [
    ...(isCutOff ? ["is cut off. What is there is played"] : []),
    ...damaged.slice(0, 3).map((index) => `is damaged in track ${index}, which is played up to there`),
  ];
  return { ...header, tracks, warnings };
}

/** Reads a Standard MIDI File, as far as it can be read. Throws a `UnreadableSong`. */
export function readSong(bytes: Uint8Array): SongData {
  const { division, format, tracks, warnings } = readTracks(bytes);
  let tick = 0;
  const timed = tracks.flatMap((events, track) => {
    if (format !== SEQUENTIAL) tick = 0;
    return events.map((event) => {
      tick += event.deltaTime;
      return { tick, track, event };
    });
  });

  const clock = new FileClock(division);
  const pairs = new NotePairs();
  const parts = new Parts(tracks);
  const messages: number[][] = [];
  const about = tracks.map(() => ({ name: "", channels: new Set<number>(), noteCount: 0, endSeconds: 0 }));
  for (const { tick, track, event } of timed.sort((a, b) => a.tick - b.tick)) {
    const info = about[track]!;
    const seconds = clock.secondsAt(tick);
    info.endSeconds = seconds;
    parts.see(track, event);
    const part = "channel" in event ? parts.of(track, event.channel) : 0;
    const message = bytesOf(event);
    if (message?.slice(1).every(isData)) {
      messages.push([seconds, part, track, ...message]);
      if (event.type !== "controller") continue;
      const { controllerType, value } = event;
      if (controllerType === SUSTAIN) pairs.pedal(seconds, part, value >= 64);
      else if (controllerType === RESET_CONTROLLERS) pairs.pedal(seconds, part, false);
      else if (controllerType === ALL_SOUND_OFF) pairs.silence(seconds, part);
      else if (controllerType >= ALL_NOTES_OFF) pairs.allOff(seconds, part);
    } else if (event.type === "noteOn" && isData(event.noteNumber) && event.velocity > 0) {
      pairs.on(seconds, track, part, event.noteNumber, Math.min(127, event.velocity));
      info.channels.add(event.channel + 1);
      info.noteCount++;
    } else if (event.type === "noteOff" && isData(event.noteNumber))
      pairs.off(seconds, track, part, event.noteNumber);
    else if (event.type === "setTempo") clock.setTempo(tick, event.microsecondsPerBeat / 1e6);
    else if (event.type === "timeSignature") clock.setMetre(tick, event.numerator, event.denominator);
    else if (event.type === "trackName") info.name ||= decodeText(event.text);
  }

  const trackEnds = about.map(({ endSeconds }) => endSeconds);
  const lastSeconds = trackEnds.reduce((last, end) => Math.max(last, end), 0);
  const notes = pairs.finish(trackEnds, lastSeconds);
  return {
    notes: table(notes, NOTE_COLUMNS),
    messages: table(messages, MESSAGE_COLUMNS),
    tracks: about.map(({ name, channels, noteCount }) => ({
      name,
      noteCount,
      channels: [...channels].sort((a, b) => a - b),
    })),
    tempoSegments: clock.tempoSegments,
    durationSeconds: notes.reduce(
      (last, [seconds, duration]) => Math.max(last, seconds! + duration!),
      lastSeconds,
    ),
    warnings,
  };
}
