import { hertzOfPitch } from "../../notes/pitch";
import type { SongPlayer } from "../../song/song-player";
import type { Song, SongNote } from "../../song/song-types";
import type { ViewRun } from "../view-run";
import { barLinesBetween } from "./bar-lines";
import type { ShownNote } from "./selection";
import type { TimedNote } from "./timeline";

/** The most repeats of a very short song that are shown. */
const MAX_LAPS = 64;

/**
 * Each song's last position before its end. `position` waits at the end until the next repeat, so views count on from
 * this.
 */
const lastSeen = new WeakMap<SongPlayer, { position: number; seconds: number }>();

export function shownNoteOf({ note, noteNumber, attack, channel, track }: SongNote): ShownNote {
  return { note, noteNumber, frequency: hertzOfPitch(noteNumber), attack, channel, track, source: "song" };
}

/** Undefined until a run that declares the song has taken over. */
const playerOf = ({ songs }: ViewRun, song: Song): SongPlayer | undefined =>
  songs.players.find(({ file }) => file.notes === song.notes);

function positionOf(run: ViewRun, song: Song): number {
  const { playhead } = run.views;
  const player = playerOf(run, song);
  if (!player || !song.playing || !playhead.playing) return song.position;
  const { seconds, leadSeconds } = playhead;
  const seen = lastSeen.get(player);
  if (seen && song.position >= song.duration) {
    return Math.min(player.file.lapSeconds, seen.position + (seconds - seen.seconds) * song.speed);
  }
  const position = song.position + leadSeconds * song.speed;
  lastSeen.set(player, { position, seconds });
  return position;
}

/**
 * The song's position relative to the start of each repeat that comes within `toSeconds`. It is negative for those
 * still to come.
 */
function lapPositions(run: ViewRun, song: Song, toSeconds: number): number[] {
  const position = positionOf(run, song);
  const lapSeconds = playerOf(run, song)?.file.lapSeconds ?? song.duration;
  const laps = song.loop
    ? Math.min(MAX_LAPS, Math.ceil((position + toSeconds * song.speed) / lapSeconds))
    : 1;
  return Array.from({ length: laps }, (_, lap) => position - lap * lapSeconds);
}

/**
 * The notes that start from `fromSeconds` to `toSeconds` after now. For a paused song, it includes those that it is
 * paused within.
 */
export function songNotes(run: ViewRun, song: Song, fromSeconds: number, toSeconds: number): TimedNote[] {
  const { speed, tracks } = song;
  const player = playerOf(run, song);
  const isMoving = song.playing && run.views.playhead.playing;
  return lapPositions(run, song, toSeconds).flatMap((now) => {
    const from = now + (isMoving ? fromSeconds * speed : 0);
    return song
      .notesBetween(from, now + toSeconds * speed)
      .filter(
        ({ time, track }) => (time >= from || !isMoving) && !(player?.isMuted(track) ?? tracks[track]!.muted),
      )
      .map((note) => ({
        note: shownNoteOf(note),
        start: (note.time - now) / speed,
        end: (note.time + note.duration - now) / speed,
      }));
  });
}

/** The bar lines from `fromSeconds` to `toSeconds` after now. */
export function songBarLines(run: ViewRun, song: Song, fromSeconds: number, toSeconds: number): number[] {
  const file = playerOf(run, song)?.file;
  if (!file) return [];
  const { speed } = song;
  return lapPositions(run, song, toSeconds).flatMap((now) =>
    barLinesBetween(
      file.tempoMap,
      now + fromSeconds * speed,
      Math.min(file.lapSeconds, now + toSeconds * speed),
    ).map((seconds) => (seconds - now) / speed),
  );
}
