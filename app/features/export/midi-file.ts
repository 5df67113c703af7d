import { type MidiEvent, writeMidi } from "midi-file";
import type { LoopNote, Passage, TempoChange } from "../../../sandbox/protocol/passage";

const TICKS_PER_QUARTER = 960;
/** Counted from 0, as in the file. */
const DRUM_CHANNEL = 9;
const PITCHED_CHANNELS = [...Array(16).keys()].filter((channel) => channel !== DRUM_CHANNEL);
const MOST_NOTES = 500_000;
const MOST_TRACKS = 1_000;
const LONGEST_QUARTER_MICROS = 0xffffff;
/** The writer's time grows with the square of a track's length, so it is given this many events at once. */
const BATCH_EVENTS = 256;
const HEADER_BYTES = 14;
const CHUNK_HEAD_BYTES = 8;

type Untimed<Event> = Event extends unknown ? Omit<Event, "deltaTime"> : never;
type Timed = { tick: number; event: Untimed<MidiEvent> };
type TickAt = (bars: number) => number;

const ticksPerBar = ({ beatsPerBar, beatUnit }: TempoChange): number =>
  (4 * TICKS_PER_QUARTER * beatsPerBar) / beatUnit;

function tickMap(tempos: TempoChange[]): TickAt {
  const metres: { bars: number; tick: number; perBar: number }[] = [];
  const exactAt: TickAt = (bars) => {
    const metre = metres.findLast((each) => each.bars <= bars) ?? metres[0];
    return metre ? metre.tick + (bars - metre.bars) * metre.perBar : 0;
  };
  for (const tempo of tempos) {
    const perBar = ticksPerBar(tempo);
    if (perBar !== metres.at(-1)?.perBar)
      metres.push({ bars: tempo.bars, tick: exactAt(tempo.bars), perBar });
  }
  return (bars) => Math.max(0, Math.round(exactAt(bars)));
}

function tempoEvents(tempos: TempoChange[], tickAt: TickAt): Timed[] {
  return tempos.flatMap(({ bars, bpm, beatsPerBar, beatUnit }, index): Timed[] => {
    const tick = tickAt(bars);
    const microsecondsPerBeat = Math.round((15e6 * beatUnit) / bpm);
    if (microsecondsPerBeat > LONGEST_QUARTER_MICROS)
      throw new Error(
        `A MIDI file holds no tempo below 4 quarter notes a minute, and this is ${(4 * bpm) / beatUnit}.`,
      );
    const tempo: Timed = { tick, event: { type: "setTempo", microsecondsPerBeat } };
    const before = tempos[index - 1];
    if (before?.beatsPerBar === beatsPerBar && before.beatUnit === beatUnit) return [tempo];
    const metre = { numerator: Math.ceil(beatsPerBar), denominator: beatUnit, metronome: 96 / beatUnit };
    return [{ tick, event: { type: "timeSignature", ...metre, thirtyseconds: 8 } }, tempo];
  });
}

function noteEvents(notes: LoopNote[], channels: number[], tickAt: TickAt): Timed[] {
  /** By channel and key. */
  const lastEnds = new Map<number, number>();
  const offs: Timed[] = [];
  const ons = notes
    .toSorted((a, b) => a.bars - b.bars || a.endBars - b.endBars)
    .map(({ noteNumber, isDrum, velocity, bars, endBars }): Timed => {
      const tick = tickAt(bars);
      const end = Math.max(tick + 1, tickAt(endBars));
      // Readers end a key's oldest note first, so a note that lies inside another of its key needs another channel.
      const fits = (channel: number): boolean => (lastEnds.get(128 * channel + noteNumber) ?? 0) <= end;
      const channel = isDrum ? DRUM_CHANNEL : (channels.find(fits) ?? channels[0]!);
      lastEnds.set(128 * channel + noteNumber, end);
      offs.push({ tick: end, event: { type: "noteOff", channel, noteNumber, velocity: 64 } });
      const steps = Math.max(1, Math.round(127 * velocity));
      return { tick, event: { type: "noteOn", channel, noteNumber, velocity: steps } };
    });
  // At one tick, notes end before others begin.
  return [...offs, ...ons].sort((a, b) => a.tick - b.tick);
}

function trackChunk(name: string, timed: Timed[], endTick: number): Blob {
  const text = String.fromCharCode(...new TextEncoder().encode(name));
  const all: Timed[] = [
    { tick: 0, event: { type: "trackName", text } },
    ...timed,
    { tick: Math.max(endTick, timed.at(-1)?.tick ?? 0), event: { type: "endOfTrack" } },
  ];
  const events = all.map(({ tick, event }, index) => ({
    ...event,
    deltaTime: tick - (all[index - 1]?.tick ?? 0),
  }));
  const batches: Uint8Array<ArrayBuffer>[] = [];
  for (let from = 0; from < events.length; from += BATCH_EVENTS) {
    const bytes = smfOf([events.slice(from, from + BATCH_EVENTS)]);
    batches.push(bytes.subarray(HEADER_BYTES + CHUNK_HEAD_BYTES));
  }
  const body = new Blob(batches);
  const length = new DataView(new ArrayBuffer(4));
  length.setUint32(0, body.size);
  return new Blob(["MTrk", length, body]);
}

function smfOf(tracks: MidiEvent[][]): Uint8Array<ArrayBuffer> {
  const header = { format: 1 as const, numTracks: tracks.length, ticksPerBeat: TICKS_PER_QUARTER };
  return Uint8Array.from(writeMidi({ header, tracks }));
}

/** The passages' notes as a Standard MIDI File: a track with the title, tempo and metre, and one for each loop. */
export async function midiFile(passages: AsyncIterable<Passage>, title: string, bars: number): Promise<Blob> {
  const loops = new Map<string, LoopNote[]>();
  const tempos: TempoChange[] = [];
  let count = 0;
  for await (const passage of passages) {
    if ((count += passage.notes.length + passage.tempos.length) > MOST_NOTES || loops.size > MOST_TRACKS) {
      const limits = `${MOST_NOTES.toLocaleString("en")} notes in ${MOST_TRACKS.toLocaleString("en")} loops`;
      throw new Error(`The limit is ${limits}. Ask for fewer bars.`);
    }
    tempos.push(...passage.tempos);
    for (const note of passage.notes) {
      if (note.velocity === 0 || note.noteNumber < 0 || note.noteNumber > 127) continue;
      if (!loops.get(note.loop)?.push(note)) loops.set(note.loop, [note]);
    }
  }
  if (loops.size === 0)
    throw new Error("No loop plays a note in these bars. Add a loop(), or check the mixer.");

  const tickAt = tickMap(tempos.sort((a, b) => a.bars - b.bars));
  const chunks = [trackChunk(title, tempoEvents(tempos, tickAt), tickAt(bars))];
  const channels = [...PITCHED_CHANNELS];
  for (const [name, notes] of loops) {
    // Its own channel first, then those that other loops are least likely to have.
    const choices = [channels[0]!, ...PITCHED_CHANNELS.toReversed()];
    chunks.push(trackChunk(name, noteEvents(notes, choices, tickAt), tickAt(bars)));
    if (notes.some(({ isDrum }) => !isDrum)) channels.push(channels.shift()!);
  }
  const header = smfOf(chunks.map(() => [])).subarray(0, HEADER_BYTES);
  return new Blob([header, ...chunks], { type: "audio/midi" });
}
