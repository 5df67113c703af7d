import { HOOKS } from "../protocol/program";
import { Inquest } from "./hang-diagnosis";
import type { Sites } from "./sites";

/** What the guard needs to know of whoever the code is running for. */
export interface Guarded {
  readonly settingUp: boolean;
  readonly ended: boolean;
  /** A callback threw, or was halted. */
  fail(error: unknown): void;
}

/** One entry into a sketch's code, with everything that it calls and awaits. */
export class Activation<Owner extends Guarded = Guarded> {
  spentMs = 0;
  turn = -1;
  inquest?: Inquest;
  halt?: Error;

  constructor(
    readonly owner: Owner,
    readonly outer?: Activation<Owner>,
  ) {}
}

interface GuardHost<Owner> {
  nowMs(): number;
  /** Called about every 20 ms while sketch code holds the thread. `overdue` when it has for too long. */
  feed(overdue: boolean): void;
  /** Another owner's code is about to execute. */
  switched(owner: Owner): void;
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export type Callback = Function;

const SETTLED = Promise.resolve();
const CALLBACK_MS = 1000;
const SET_UP_MS = 5000;
/** What a loop gets after it has been halted once, so that many callers cannot each freeze a second. */
const REPEAT_OFFENDER_MS = 100;
const FEED_MS = 20;
/** How long the thread may be held in all, without and with a `// @slow` loop, before the watchdog is let in. */
const HELD_MS = 8000;
const HELD_SLOW_MS = 60_000;

/** Knows whose code is executing, and halts code that runs too long. */
export class Guard<Owner extends Guarded> {
  /** Set while the runtime is calling sketch code. */
  called: Activation<Owner> | undefined;
  /** While set, every hook must check. */
  alarm = false;
  /** Every function of a sketch sets it. */
  hasEntered = false;

  /** Set for code that the runtime did not call: after an `await`, or in a promise's callback. */
  #resumed: Activation<Owner> | undefined;
  readonly #strays = new WeakMap<Owner, Activation<Owner>>();
  #lastOwner: Owner | undefined;
  #resting = new Set<unknown>();
  #turn = 0;
  #checkedMs = NaN;
  #fedMs = 0;
  #heldSinceMs = NaN;
  #heldLimitMs = HELD_MS;

  constructor(private readonly host: GuardHost<Owner>) {}

  get current(): Activation<Owner> | undefined {
    return this.called ?? this.#resumed;
  }

  /** The event loop went round, so whatever ran before has let go of the thread. */
  turned(): void {
    this.#turn++;
    this.#checkedMs = this.#heldSinceMs = NaN;
    this.#heldLimitMs = HELD_MS;
    this.alarm = false;
  }

  /** Lets halted callbacks be called again. */
  wake(): void {
    this.#resting = new Set();
  }

  /** Calls sketch code for `owner`. Failures go to `blamed`, and the answer is then false. */
  call(owner: Owner, blamed: Guarded, callback: Callback, self: unknown, args: unknown[]): boolean {
    if (this.#resting.size > 0 && this.#resting.has(identityOf(callback))) return false;
    const activation = this.#push(owner);
    try {
      const result: unknown = Reflect.apply(callback, self, args);
      if (activation.halt) throw activation.halt;
      if (result instanceof Promise)
        result.catch((error) => this.#failed(activation, blamed, callback, error));
      return true;
    } catch (error) {
      this.#failed(activation, blamed, callback, error);
      return false;
    } finally {
      this.#pop(activation);
    }
  }

  /** Executes code for `owner`; its errors are the caller's. */
  within<Result>(owner: Owner, body: () => Result): Result {
    const activation = this.#push(owner);
    try {
      return body();
    } finally {
      this.#pop(activation);
    }
  }

  /** Executes the runtime's own code, in the middle of a sketch's or just after it, for no owner. */
  outside(body: () => unknown): void {
    const [called, resumed] = [this.called, this.#resumed];
    this.called = this.#resumed = undefined;
    try {
      body();
    } finally {
      [this.called, this.#resumed] = [called, resumed];
      if (this.current) this.#switchTo(this.current.owner);
    }
  }

  /** The activation for a function that something other than the runtime called. */
  stray(owner: Owner): Activation<Owner> {
    // One per owner, so that an endless chain of promises adds up.
    let activation = this.#strays.get(owner);
    if (!activation || activation.halt) this.#strays.set(owner, (activation = new Activation(owner)));
    this.resume(activation);
    return activation;
  }

  resume(activation: Activation<Owner>): void {
    if (this.called) return;
    // Not queueMicrotask: in an endless async loop, collecting its garbage stalls the music.
    if (!this.#resumed) void SETTLED.then(this.#suspend);
    this.#resumed = activation;
    this.#switchTo(activation.owner);
  }

  /** Looks at the time for a loop or function, and throws if its activation has overrun. */
  check(sites: Sites, site: number): void {
    const activation = this.current;
    if (activation?.halt) throw activation.halt;
    const nowMs = this.host.nowMs();
    sites.pace(site, nowMs);
    if (!activation) return;

    this.#charge(activation, nowMs);
    if (sites.isSlow(site)) {
      this.#heldLimitMs = HELD_SLOW_MS;
      for (let each: Activation | undefined = activation; each; each = each.outer) each.spentMs = 0;
    }

    const limitMs = activation.owner.settingUp ? SET_UP_MS : CALLBACK_MS;
    if (activation.spentMs > (sites.hasOffended(site) ? REPEAT_OFFENDER_MS : limitMs) || activation.inquest) {
      this.alarm = true;
      activation.halt = (activation.inquest ??= new Inquest(nowMs, limitMs)).witness(sites, site, nowMs);
      if (activation.halt) throw activation.halt;
    }

    if (nowMs - this.#fedMs >= FEED_MS) {
      this.#fedMs = nowMs;
      this.host.feed(nowMs - this.#heldSinceMs > this.#heldLimitMs);
    }
  }

  readonly #suspend = (): void => void (this.#resumed = undefined);

  #charge(activation: Activation, nowMs: number): void {
    const elapsedMs = nowMs - this.#checkedMs || 0;
    this.#checkedMs = nowMs;
    if (Number.isNaN(this.#heldSinceMs)) this.#heldSinceMs = this.#fedMs = nowMs;
    for (let each: Activation | undefined = activation; each; each = each.outer) {
      if (each.turn !== this.#turn) {
        each.turn = this.#turn;
        each.spentMs = 0;
        each.inquest = undefined;
      }
      // A callback's first look at the time only starts its account.
      each.spentMs += each.spentMs === 0 && each === this.called ? Number.MIN_VALUE : elapsedMs;
    }
  }

  #push(owner: Owner): Activation<Owner> {
    const activation = new Activation(owner, this.called);
    this.called = activation;
    this.#switchTo(owner);
    return activation;
  }

  #pop(activation: Activation<Owner>): void {
    this.called = activation.outer;
    if (this.current) this.#switchTo(this.current.owner);
  }

  #switchTo(owner: Owner): void {
    if (owner !== this.#lastOwner) this.host.switched((this.#lastOwner = owner));
  }

  #failed(activation: Activation, blamed: Guarded, callback: Callback, error: unknown): void {
    if (activation.halt || isStackOverflow(error)) this.#resting.add(identityOf(callback));
    blamed.fail(activation.halt ?? error);
  }
}

export function isStackOverflow(error: unknown): boolean {
  return (
    error instanceof Error && /^(Maximum call stack size exceeded|too much recursion)/.test(error.message)
  );
}

export function isSketchCode(value: unknown): boolean {
  return typeof value === "function" && Function.prototype.toString.call(value).includes(`${HOOKS}.enter(`);
}

/** All closures of one function in the sketch rest together: 2,000 objects may each have their own. */
function identityOf(callback: Callback): unknown {
  return isSketchCode(callback) ? Function.prototype.toString.call(callback) : callback;
}
