import { didYouMean } from "../errors/nearest";
import { received } from "../errors/received";
import type { Song, TrackTransform } from "./song-types";

/** Implements `transform` and `transformControls`. Each note or control is transformed when `between` first finds it. */
export function transformByTrack<Event extends object, Given extends { track: number }>(
  song: Song,
  givenBetween: (fromSeconds: number, toSeconds: number) => Given[],
  transforms: unknown,
): { between(fromSeconds: number, toSeconds: number): (Given & Event)[] } {
  const byTrack = new Map<number, TrackTransform<Event, Given>>();
  const advice = "Write transform({ 1: (note) => ({ x: note.time }) }).";
  if (typeof transforms !== "function" && (typeof transforms !== "object" || !transforms))
    throw new TypeError(
      `transform takes a function, or one for each track, not ${received(transforms)}. ${advice}`,
    );
  for (const [key, transform] of Object.entries(
    typeof transforms === "function" ? { "": transforms } : transforms,
  )) {
    if (transform === undefined || transform === null) continue;
    if (typeof transform !== "function")
      throw new TypeError(`A track's transform is a function, not ${received(transform)}. ${advice}`);
    const tracks = song.tracks.filter(
      ({ index, name }) => key === "" || key === String(index) || key === name,
    );
    if (tracks.length === 0 && key !== "" && !Array.isArray(transforms)) {
      const hint = didYouMean(
        key,
        song.tracks.map(({ name }) => name),
      );
      throw new Error(
        `This song has no track ${received(key)}.${hint} Its tracks count from 0 to ${song.tracks.length - 1}.`,
      );
    }
    for (const { index } of tracks) byTrack.set(index, transform as TrackTransform<Event, Given>);
  }

  const made = new WeakMap<Given, (Given & Event)[]>();
  function eventsOf(note: Given): (Given & Event)[] {
    if (!made.has(note)) {
      const events = [byTrack.get(note.track)?.(note) ?? []].flat() as Event[];
      made.set(
        note,
        events.map((event) => ({ ...note, ...event })),
      );
    }
    return made.get(note)!;
  }
  return { between: (fromSeconds, toSeconds) => givenBetween(fromSeconds, toSeconds).flatMap(eventsOf) };
}
