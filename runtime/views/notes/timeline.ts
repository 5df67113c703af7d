import type { Run } from "../../run/run";
import type { ShownNote } from "./selection";

/** A note in time. Its times are seconds from now, so those of the past are below 0. */
export interface TimedNote {
  note: ShownNote;
  start: number;
  end: number;
}

/** The smoothed playhead may be this far ahead of the notes that have been delivered. */
const OVERLAP_SECONDS = 0.06;

/** What was played in the last `secondsBehind`, and what the run will play in the next `secondsAhead`. */
export function notesAround(run: Run, secondsBehind: number, secondsAhead: number): TimedNote[] {
  return [...playedNotes(run, secondsBehind), ...(secondsAhead > 0 ? comingNotes(run, secondsAhead) : [])];
}

function playedNotes({ views }: Run, secondsBehind: number): TimedNote[] {
  const nowMs = views.timeMs();
  return views.history.since(nowMs - secondsBehind * 1000).map(({ note, upMs }) => ({
    note,
    start: (note.time - nowMs) / 1000,
    end: ((upMs ?? Math.max(nowMs, note.time + (note.duration ?? 0))) - nowMs) / 1000,
  }));
}

function comingNotes({ views: { loops, playhead }, score }: Run, secondsAhead: number): TimedNote[] {
  const { seconds: now, tempoMap, playing } = playhead;
  const from = playing ? now - OVERLAP_SECONDS : now;
  const to = now + secondsAhead;
  return loops
    .partsOf(score)
    .filter((part) => !part.channel.muted)
    .flatMap((part) =>
      loops.notesIn(score, part, Math.floor(tempoMap.barsAt(from)), Math.ceil(tempoMap.barsAt(to))),
    )
    .filter(({ seconds }) => seconds >= from && seconds < to)
    .map(({ note, seconds, endSeconds }) => ({ note, start: seconds - now, end: endSeconds - now }));
}
