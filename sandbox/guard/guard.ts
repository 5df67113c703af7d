import { HOOKS } from "../protocol/program";
import { HangDiagnosis } from "./hang-diagnosis";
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
  /** How long it has held the thread in this turn of the event loop. */
  spentMs = 0;
  turn = -1;
  /** Set once it has overrun. */
  diagnosis?: HangDiagnosis;
  /** The error that halts it. Every hook throws it again, so that the sketch cannot catch it and go on. */
  halt?: Error;

  constructor(
    readonly owner: Owner,
    readonly outer?: Activation<Owner>,
  ) {}
}

interface GuardHost<Owner> {
  nowMs(): number;
  /** Called about every 20 ms while sketch code holds the thread. `overdue` means that it has done so for too long. */
  feed(overdue: boolean): void;
  /** Another owner's code is about to execute. */
  ownerChanged(owner: Owner): void;
  /** The runtime is about to call sketch code. */
  calling?(): void;
}

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export type Callback = Function;

const SETTLED = Promise.resolve();
const CALLBACK_MS = 1000;
const SET_UP_MS = 5000;
/** The limit for a loop that was halted before, so that many callers cannot each freeze the stage for a second. */
const HALTED_BEFORE_MS = 100;
const FEED_MS = 20;
/** Code that holds the thread for longer than this in one turn is overdue, and is left to the page's watchdog. */
const HELD_MS = 8000;
/** The same, once a loop marked `// @slow` has run. */
const HELD_SLOW_MS = 60_000;
/** In one turn. An endless loop may be made of slow calls too. */
const MOST_EXCUSED_MS = 20_000;

/** Knows whose code is executing, and halts code that runs too long. */
export class Guard<Owner extends Guarded> {
  /** Set while the runtime is calling sketch code. */
  called: Activation<Owner> | undefined;
  /** Set once code has overrun. Every hook then checks, however fast its site is. */
  checksAlways = false;
  /** Every function of a sketch sets it when it starts. Whoever wants to know clears it first. */
  sketchCodeRan = false;

  /** Set for code that the runtime did not call: after an `await`, or in a promise's callback. */
  #resumed: Activation<Owner> | undefined;
  readonly #indirect = new WeakMap<Owner, Activation<Owner>>();
  #lastOwner: Owner | undefined;
  /** The callbacks that were halted or overflowed the stack. They are not called again. */
  #blocked = new Set<unknown>();
  #turn = 0;
  #checkedMs = NaN;
  #fedMs = 0;
  #excusedMs = 0;
  #heldSinceMs = NaN;
  #heldLimitMs = HELD_MS;

  constructor(private readonly host: GuardHost<Owner>) {}

  get current(): Activation<Owner> | undefined {
    return this.called ?? this.#resumed;
  }

  /** Marks a new turn of the event loop: whatever ran before has let go of the thread. */
  startTurn(): void {
    this.#turn++;
    this.#checkedMs = this.#heldSinceMs = NaN;
    this.#heldLimitMs = HELD_MS;
    this.#excusedMs = 0;
    this.checksAlways = false;
  }

  /** That much of the time since the last check was the browser's own work, and counts against no limit. */
  excuse(ms: number): void {
    const excusedMs = Math.min(ms, MOST_EXCUSED_MS - this.#excusedMs);
    this.#excusedMs += excusedMs;
    this.#checkedMs += excusedMs;
    this.#heldSinceMs += excusedMs;
  }

  /** Lets halted callbacks be called again. */
  unblockCallbacks(): void {
    this.#blocked = new Set();
  }

  /** Calls sketch code for `owner`. If it fails, `reportTo` is told and the result is false. */
  call(owner: Owner, reportTo: Guarded, callback: Callback, self: unknown, args: unknown[]): boolean {
    if (this.#blocked.size > 0 && this.#blocked.has(identityOf(callback))) return false;
    const activation = this.#push(owner);
    try {
      const result: unknown = Reflect.apply(callback, self, args);
      if (activation.halt) throw activation.halt;
      if (result instanceof Promise)
        result.catch((error) => this.#failed(activation, reportTo, callback, error));
      return true;
    } catch (error) {
      this.#failed(activation, reportTo, callback, error);
      return false;
    } finally {
      this.#pop(activation);
    }
  }

  /** Executes code for `owner`, and lets its errors through. */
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

  /** Enters a function that something other than the runtime called, such as a promise. */
  enterIndirectly(owner: Owner): Activation<Owner> {
    // One per owner, so that an endless chain of promises adds up.
    let activation = this.#indirect.get(owner);
    if (!activation || activation.halt) {
      activation = new Activation(owner);
      this.#indirect.set(owner, activation);
    }
    this.resume(activation);
    return activation;
  }

  /** Makes the activation current until the microtasks that are already queued have run. */
  resume(activation: Activation<Owner>): void {
    if (this.called) return;
    // Not queueMicrotask: in an endless async loop, collecting its garbage stalls the music.
    if (!this.#resumed) void SETTLED.then(this.#clearResumed);
    this.#resumed = activation;
    this.#switchTo(activation.owner);
  }

  /** Checks the time at a loop or function, and throws if its activation has overrun. */
  check(sites: Sites, site: number): void {
    const activation = this.current;
    if (activation?.halt) throw activation.halt;
    const nowMs = this.host.nowMs();
    sites.planNextCheck(site, nowMs);
    if (!activation) return;

    this.#charge(activation, nowMs);
    if (sites.isSlow(site)) {
      this.#heldLimitMs = HELD_SLOW_MS;
      for (let each: Activation | undefined = activation; each; each = each.outer) each.spentMs = 0;
    }

    const limitMs = activation.owner.settingUp ? SET_UP_MS : CALLBACK_MS;
    if (activation.spentMs > (sites.wasHalted(site) ? HALTED_BEFORE_MS : limitMs) || activation.diagnosis) {
      this.checksAlways = true;
      activation.diagnosis ??= new HangDiagnosis(nowMs, limitMs);
      activation.halt = activation.diagnosis.countPass(sites, site, nowMs);
      if (activation.halt) throw activation.halt;
    }

    if (nowMs - this.#fedMs >= FEED_MS) {
      this.#fedMs = nowMs;
      this.host.feed(nowMs - this.#heldSinceMs > this.#heldLimitMs);
    }
  }

  readonly #clearResumed = (): void => void (this.#resumed = undefined);

  /** Adds the time since the last check to the activation and to those that called it. */
  #charge(activation: Activation, nowMs: number): void {
    const elapsedMs = nowMs - this.#checkedMs || 0;
    this.#checkedMs = nowMs;
    if (Number.isNaN(this.#heldSinceMs)) this.#heldSinceMs = this.#fedMs = nowMs;
    for (let each: Activation | undefined = activation; each; each = each.outer) {
      if (each.turn !== this.#turn) {
        each.turn = this.#turn;
        each.spentMs = 0;
        each.diagnosis = undefined;
      }
      // The time before a callback's first check was not its own, so that check only marks it as started.
      each.spentMs += each.spentMs === 0 && each === this.called ? Number.MIN_VALUE : elapsedMs;
    }
  }

  #push(owner: Owner): Activation<Owner> {
    this.host.calling?.();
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
    if (owner === this.#lastOwner) return;
    this.#lastOwner = owner;
    this.host.ownerChanged(owner);
  }

  #failed(activation: Activation, reportTo: Guarded, callback: Callback, error: unknown): void {
    if (activation.halt || isStackOverflow(error)) this.#blocked.add(identityOf(callback));
    reportTo.fail(activation.halt ?? error);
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

/** All closures of one function of the sketch are blocked together, since 2,000 objects may each have their own. */
function identityOf(callback: Callback): unknown {
  return isSketchCode(callback) ? Function.prototype.toString.call(callback) : callback;
}
