import { isTurnOfRepeat, moveEvent, partsOf, type ScheduledEvent, type Transport } from "./internals";
import { NOWHERE, type Placement } from "./relative-times";

/** What is used of a source that may be synced to the transport. */
export interface SyncedSource {
  readonly _synced: boolean;
  readonly _state: { get(seconds: number): { state: string; time: number; duration?: number } | null };
  readonly loop?: boolean;
  readonly buffer?: { duration: number };
  readonly playbackRate?: number;
}

interface Joining {
  ticks: number;
  ticksPerBar: number;
  /** Whether what is over may be played again. */
  mayReplay: boolean;
  /** The arrangement of the run whose transport this one carries on. */
  last: Arrangement | undefined;
  placements: Placement[];
  sources: SyncedSource[];
}

/** Decides where a run's events lie when its transport joins music that is under way. */
export class Arrangement {
  /** Maps the key of each placement to the tick from which its times count. */
  readonly #bases = new Map<string, number>();
  /** The ticks of the one-shot events at fixed times, and by how much they were all put off. */
  #oneShotsKey = "";
  #shift = 0;

  /** Returns true if the whole timeline is over, so that it is to be played from the top. */
  join(transport: Transport, { ticks, ticksPerBar, mayReplay, last, placements, sources }: Joining): boolean {
    const keyed = this.#keyed(placements);
    if (transport.loop) return false;
    const before = last ? last.#bases : new Map<string, number>();
    for (const placement of placements) placement.withdraw();

    const fixed = eventsOf(transport);
    const oneShots = fixed.filter(({ event }) => event.duration === undefined);
    this.#oneShotsKey = oneShots.map(({ event }) => event.time).join();
    const isOver = ({ event }: ScheduledEvent): boolean => event.time + (event.duration ?? 0) < ticks;
    const goesOn = ([key, placement]: [string, Placement]): boolean =>
      placement.endFrom(before.get(key) ?? 0) >= ticks &&
      (before.has(key) || placement.endFrom(0) === Infinity);
    const isSounding = sources.some((source) =>
      soundsAt(source, transport.toSeconds(`${Math.round(ticks)}i`)),
    );
    const replays = mayReplay && !isSounding;
    if (replays && fixed.length > 0 && fixed.every(isOver) && ![...keyed].some(goesOn)) {
      for (const placement of placements) placement.put(0);
      return true;
    }

    // Beside something that goes on, the one-shot events are played once when they are new.
    const nextBar = Math.ceil(ticks / ticksPerBar) * ticksPerBar;
    const wasPlayed = last !== undefined && last.#oneShotsKey === this.#oneShotsKey;
    this.#shift = wasPlayed ? last.#shift : replays && oneShots.every(isOver) ? nextBar : 0;
    if (this.#shift > 0) for (const each of oneShots) moveEvent(each, each.event.time + this.#shift);

    for (const [key, placement] of keyed) {
      const isInPhase = placement.isUntimed && placement.endFrom(0) === Infinity;
      const keepsBase = before.has(key) && (!mayReplay || goesOn([key, placement]));
      const base = isInPhase ? 0 : keepsBase ? before.get(key)! : ticks;
      this.#bases.set(key, base);
      placement.put(base);
    }
    return false;
  }

  /** Numbers the placements that have the same key. */
  #keyed(placements: Placement[]): Map<string, Placement> {
    const counts = new Map<string, number>();
    const keyed = new Map<string, Placement>();
    for (const placement of placements) {
      counts.set(placement.key, (counts.get(placement.key) ?? 0) + 1);
      const key = `${placement.key} ${counts.get(placement.key)}`;
      keyed.set(key, placement);
      this.#bases.set(key, 0);
    }
    return keyed;
  }
}

function eventsOf(transport: Transport): ScheduledEvent[] {
  return (Object.values(partsOf(transport)._scheduledEvents) as ScheduledEvent[]).filter(
    ({ event }) => event.time !== NOWHERE && !isTurnOfRepeat(event.callback),
  );
}

export function hasOneShotBefore(transport: Transport, ticks: number): boolean {
  return eventsOf(transport).some(({ event }) => event.duration === undefined && event.time < ticks);
}

/** Whether a synced source is still heard at this time of the transport. */
function soundsAt(
  { _synced, _state, loop, buffer, playbackRate = 1 }: SyncedSource,
  seconds: number,
): boolean {
  const started = _synced ? _state.get(seconds) : null;
  if (started?.state !== "started") return false;
  const length = started.duration ?? (buffer && !loop ? buffer.duration / playbackRate : Infinity);
  return started.time + length > seconds;
}
