import { intercept } from "../../intercept";
import type { TransportCallbacks } from "./callbacks";
import { isTurnOfRepeat, moveEvent, partsOf, type Transport } from "./internals";

/** What is used of a `ToneEvent` or a `Part`. Loops and sequences have one of these inside. */
interface EventParts {
  readonly disposed: boolean;
  readonly loop: boolean | number;
  readonly playbackRate: number;
  _forEach?(visit: (event: { startOffset: number }) => void): void;
  _getLoopDuration(): number;
  cancel(time: number): void;
}

/** Something that was scheduled at a relative time, before it was known where the transport would join the music. */
export interface Placement {
  /** The same in each run that makes the same calls. */
  readonly key: string;
  /** Whether it was started without a time. */
  readonly isUntimed: boolean;
  /** Its last tick, if its times count from `baseTicks`. */
  endFrom(baseTicks: number): number;
  /** Takes it off the transport, where it lies as if that stood at zero. */
  withdraw(): void;
  put(baseTicks: number): void;
}

interface TimedCall {
  name: string;
  time: unknown;
  apply(time: unknown): unknown;
}

interface RelativeTimesHost {
  /** The position from which a relative time counts, unless that is not known yet. */
  baseTicks(): number | undefined;
}

/** A withdrawn event lies here, where nothing is played. */
export const NOWHERE = -1;

/** "Now", `"+0.5"` or `"@1m"`. */
const isRelative = (time: unknown): time is string | undefined =>
  time === undefined || (typeof time === "string" && /^[+@]/.test(time));
const isRelativeCall = ({ name, time }: Omit<TimedCall, "apply">): boolean =>
  isRelative(time) && !(name === "cancel" && time === undefined);

/** Turns relative times on the transport into ticks. Tone's own reckoning goes wrong once the tempo has changed. */
export class RelativeTimes {
  readonly #waiting: (() => Placement | undefined)[] = [];
  #isInCall = false;

  constructor(
    private readonly transport: Transport,
    private readonly callbacks: TransportCallbacks,
    private readonly host: RelativeTimesHost,
  ) {
    for (const name of ["schedule", "scheduleOnce", "scheduleRepeat"]) {
      const timeIndex = name === "scheduleRepeat" ? 2 : 1;
      intercept(transport, name, (original, args) => {
        const time = args[timeIndex];
        // These are Tone's own calls, for a repeat's next turn or for an event that was changed.
        if (isTurnOfRepeat(args[0] as () => void) || (time as { name?: string })?.name === "Ticks")
          return original(...args);
        const baseTicks = host.baseTicks();
        if (isRelative(time)) args[timeIndex] = `${this.#ticksOf(time, baseTicks ?? 0)}i`;
        const id = callbacks.catchingUp(() => original(...args)) as number;
        if (isRelative(time) && baseTicks === undefined)
          this.#waiting.push(() => this.#placementOfCallback(id, name, time));
        return id;
      });
    }
  }

  /** Takes a `ToneEvent`, `Part`, `Sequence`, `Loop` or `Pattern`. */
  watch(object: { name: string }): void {
    const event = (Reflect.get(object, "_event") ?? Reflect.get(object, "_part") ?? object) as EventParts;
    const calls: TimedCall[] = [];
    let startedInRound = NaN;
    for (const name of ["start", "stop", "cancel"]) {
      intercept(event, name, (original, [time, ...rest]) => {
        if (this.#isInCall) return original(time, ...rest);
        const call = { name, time, apply: (at: unknown) => original(at, ...rest) };
        const baseTicks = this.host.baseTicks();
        if (baseTicks === undefined && calls.push(call) === 1)
          this.#waiting.push(() => this.#placementOfEvent(object.name, event, calls));
        if (name === "start") startedInRound = this.callbacks.round;
        return this.#apply(call, baseTicks ?? 0);
      });
    }
    // Each change schedules it anew. Until its first turns have been caught up with, they must not be lost by that.
    for (const name of ["_rescheduleEvents", "_forEach"].filter((each) => each in event)) {
      intercept(event, name, (original, args) =>
        startedInRound === this.callbacks.round
          ? this.callbacks.catchingUp(() => original(...args))
          : original(...args),
      );
    }
  }

  /** What has waited for the transport's position. */
  takePlacements(): Placement[] {
    return this.#waiting.splice(0).flatMap((placement) => placement() ?? []);
  }

  #ticksOf(time: unknown, baseTicks: number): number {
    if (!isRelative(time)) return this.transport.toTicks(time as number);
    if (time === undefined) return Math.ceil(baseTicks);
    const ticks = this.transport.toTicks(time.slice(1));
    if (time.startsWith("+")) return Math.ceil(baseTicks) + Math.round(ticks);
    const isRunning = this.host.baseTicks() !== undefined && this.transport.state === "started";
    return Math.round((isRunning ? Math.floor(baseTicks / ticks) + 1 : Math.ceil(baseTicks / ticks)) * ticks);
  }

  #apply(call: TimedCall, baseTicks: number): unknown {
    this.#isInCall = true;
    try {
      return call.apply(isRelativeCall(call) ? `${this.#ticksOf(call.time, baseTicks)}i` : call.time);
    } finally {
      this.#isInCall = false;
    }
  }

  #placementOfCallback(id: number, name: string, time: string | undefined): Placement | undefined {
    const scheduled = partsOf(this.transport)._scheduledEvents[id];
    if (!scheduled) return undefined;
    return {
      key: `${name} ${time}`,
      isUntimed: time === undefined,
      endFrom: (baseTicks) => this.#ticksOf(time, baseTicks) + (scheduled.event.duration ?? 0),
      withdraw: () => moveEvent(scheduled, NOWHERE),
      put: (baseTicks) => moveEvent(scheduled, this.#ticksOf(time, baseTicks)),
    };
  }

  #placementOfEvent(kind: string, event: EventParts, calls: TimedCall[]): Placement | undefined {
    const relative = calls.filter(isRelativeCall);
    if (event.disposed || relative.length === 0) return undefined;
    const last = calls.at(-1)!;
    return {
      key: `${kind} ${calls.map(({ name, time }) => `${name} ${time}`).join()}`,
      isUntimed: relative.every(({ time }) => time === undefined),
      endFrom: (baseTicks) =>
        this.#ticksOf(last.time, baseTicks) + (last.name === "start" ? lengthOf(event) : 0),
      withdraw: () =>
        this.#apply({ name: "cancel", time: -Infinity, apply: () => event.cancel(-Infinity) }, 0),
      put: (baseTicks) => calls.forEach((call) => this.#apply(call, baseTicks)),
    };
  }
}

/** In ticks. */
function lengthOf(event: EventParts): number {
  if (event.loop) return event.loop === true ? Infinity : event.loop * event._getLoopDuration();
  let ticks = 0;
  event._forEach?.(({ startOffset }) => (ticks = Math.max(ticks, startOffset)));
  return ticks / event.playbackRate;
}
