import type { ViewRun } from "../view-run";
import { barLinesBetween } from "./bar-lines";
import type { ShownNote } from "./selection";
import { songBarLines, songNotes } from "./song-reader";

/** A note in time. Its times are seconds from now, so those of the past are below 0. */
export interface TimedNote {
  note: ShownNote;
  start: number;
  end: number;
}

/** The smoothed playhead may be this far ahead of the notes that have been delivered. */
const OVERLAP_SECONDS = 0.06;

/** What was played in the last `secondsBehind`, and what the run will play in the next `secondsAhead`. */
export function notesAround(run: ViewRun, secondsBehind: number, secondsAhead: number): TimedNote[] {
  const played = playedNotes(run, secondsBehind);
  if (secondsAhead === 0) return played;
  return played.concat(
    loopNotes(run, secondsAhead),
    ...run.songs.all.map((song) => songNotes(run, song, -OVERLAP_SECONDS, secondsAhead)),
  );
}

export function hasMusic({ views, score, songs }: ViewRun): boolean {
  return songs.all.length > 0 || views.loops.tracksOf(score).length > 0;
}

/** The bar lines of the run's first song, or else of its loops, in seconds from now. */
export function barLinesAround(run: ViewRun, secondsBehind: number, secondsAhead: number): number[] {
  const [song] = run.songs.all;
  if (song) return songBarLines(run, song, -secondsBehind, secondsAhead);
  if (!hasMusic(run)) return [];
  const { seconds: now, tempoMap } = run.views.playhead;
  return barLinesBetween(tempoMap, now - secondsBehind, now + secondsAhead).map((seconds) => seconds - now);
}

function playedNotes({ views }: ViewRun, secondsBehind: number): TimedNote[] {
  const nowMs = views.timeMs();
  return views.history.since(nowMs - secondsBehind * 1000).map(({ note, upMs }) => ({
    note,
    start: (note.time - nowMs) / 1000,
    end: ((upMs ?? Math.max(nowMs, note.time + (note.duration ?? 0))) - nowMs) / 1000,
  }));
}

function loopNotes({ views: { loops, playhead }, score }: ViewRun, secondsAhead: number): TimedNote[] {
  const { seconds: now, tempoMap, playing } = playhead;
  const from = playing ? now - OVERLAP_SECONDS : now;
  const to = now + secondsAhead;
  return loops
    .tracksOf(score)
    .filter((track) => !track.muted)
    .flatMap((track) =>
      loops.notesIn(score, track, Math.floor(tempoMap.barsAt(from)), Math.ceil(tempoMap.barsAt(to))),
    )
    .filter(({ seconds }) => seconds >= from && seconds < to)
    .map(({ note, seconds, endSeconds }) => ({ note, start: seconds - now, end: endSeconds - now }));
}
