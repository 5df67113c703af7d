import type { Caller } from "../../../../run/caller";
import { intercept } from "../../intercept";
import { isTurnOfRepeat, partsOf, type Transport, type TransportEvent } from "./internals";

type Callback = (seconds: number) => void;

/** The audio clock may move on by this much between the sketch's look at the position and ours. */
const JUST_PAST_SECONDS = 0.012;

/** Plays the transport's ticks, and calls the sketch's callbacks under the guard. */
export class TransportCallbacks {
  /** Whether Tone is in the middle of a tick. */
  isInTick = false;
  /** While set, a new event whose tick has been played ahead, but not heard, is played all the same. */
  catchesUp = false;
  /** Counts the calls of `catchUp`. */
  round = 0;
  /** Callbacks wait for their tick to end, so that one which hangs holds up no other. */
  #due: { id: number; callback: Callback; seconds: number }[] = [];
  readonly #executing = new Set<Callback>();
  /** The ticks that have been played ahead. */
  readonly #played: { ticks: number; seconds: number }[] = [];
  readonly #late: { event: TransportEvent; seconds: number }[] = [];
  /** The time of the event or callback that is executing. Nothing up to it is caught up with. */
  #executingSeconds = -Infinity;

  constructor(
    private readonly transport: Transport,
    private readonly caller: Caller,
  ) {
    for (const name of ["schedule", "scheduleOnce", "scheduleRepeat"]) {
      intercept(transport, name, (original, [given, ...rest]) => {
        const callback = given as Callback;
        if (isTurnOfRepeat(callback)) return original(callback, ...rest);
        const id = original(
          (seconds: number) => this.#due.push({ id, callback, seconds }),
          ...rest,
        ) as number;
        return id;
      });
    }
    intercept(transport, "clear", (original, [id]) => {
      if (!this.isInTick) this.#due = this.#due.filter((each) => each.id !== id);
      return original(id);
    });
    intercept(transport, "_addEvent", (original, args) => {
      if (this.catchesUp) this.#noteIfLate(args[0] as TransportEvent);
      return original(...args);
    });
  }

  get lastPlayedSeconds(): number {
    return this.#played.at(-1)?.seconds ?? -Infinity;
  }

  catchingUp<Result>(body: () => Result): Result {
    const outer = this.catchesUp;
    this.catchesUp = true;
    try {
      return body();
    } finally {
      this.catchesUp = outer;
    }
  }

  playTick(ticks: number, seconds: number): void {
    const played = { ticks, seconds };
    this.#played.push(played);
    this.#inTick(seconds, () => partsOf(this.transport)._processTick(seconds, ticks));
  }

  /** Tone has jumped back to the start of its loop, in the tick that is being played. */
  looped(ticks: number): void {
    this.#played.at(-1)!.ticks = ticks;
  }

  /** Plays the events that came too late for their tick, and calls the callbacks that still wait. */
  catchUp(): void {
    this.round++;
    const heardSeconds = this.transport.immediate() - JUST_PAST_SECONDS;
    while ((this.#played[1]?.seconds ?? Infinity) < heardSeconds) this.#played.shift();
    while (this.#late.length > 0) {
      const { event, seconds } = this.#late.sort((a, b) => a.seconds - b.seconds).shift()!;
      this.#inTick(seconds, () => this.catchingUp(() => event.invoke(seconds)));
    }
    this.#deliver();
  }

  #noteIfLate(event: TransportEvent): void {
    if (event.duration !== undefined) return;
    const afterSeconds = Math.max(this.#executingSeconds, this.transport.immediate() - JUST_PAST_SECONDS);
    const played = this.#played.find(({ ticks, seconds }) => ticks === event.time && seconds > afterSeconds);
    if (played) this.#late.push({ event, seconds: played.seconds });
  }

  #inTick(seconds: number, body: () => void): void {
    this.isInTick = true;
    this.#callAt(seconds, body);
    this.isInTick = false;
    this.#deliver();
  }

  #deliver(): void {
    for (;;) {
      const index = this.#due.findIndex(({ callback }) => !this.#executing.has(callback));
      if (index < 0) return;
      const { callback, seconds } = this.#due.splice(index, 1)[0]!;
      this.#executing.add(callback);
      this.#callAt(seconds, callback);
      this.#executing.delete(callback);
    }
  }

  #callAt(seconds: number, callback: Callback): void {
    const outer = this.#executingSeconds;
    this.#executingSeconds = seconds;
    this.caller.call(callback, seconds);
    this.#executingSeconds = outer;
  }
}
