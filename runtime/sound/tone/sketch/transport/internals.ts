// What is used of the private parts of Tone's transport.
import type { getTransport } from "tone";

export type Transport = ReturnType<typeof getTransport>;

/** Its times are ticks. Only a repeat has a `duration`. */
export interface TransportEvent {
  readonly id: number;
  time: number;
  readonly duration?: number;
  readonly callback?: (seconds: number) => void;
  invoke(seconds: number): void;
}

export interface ScheduledEvent {
  event: TransportEvent;
  timeline: { add(event: TransportEvent): void; remove(event: TransportEvent): void };
}

interface TransportParts {
  _clock: { _boundLoop(): void; dispose(): void };
  _scheduledEvents: Record<number, ScheduledEvent | undefined>;
  _loopStart: number;
  _loopEnd: number;
  _processTick(seconds: number, ticks: number): void;
}

export const partsOf = (transport: Transport): TransportParts => transport as unknown as TransportParts;

/** A repeat schedules each of its turns as an event of its own, with this callback. */
export const isTurnOfRepeat = (callback?: { name: string }): boolean => callback?.name === "bound invoke";

export function moveEvent({ event, timeline }: ScheduledEvent, ticks: number): void {
  timeline.remove(event);
  event.time = ticks;
  timeline.add(event);
}
