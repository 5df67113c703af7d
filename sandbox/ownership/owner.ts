import type { FullOwner, FullRun } from "../../runtime/host";
import type { OwnedSound } from "../../runtime/sound/owned-sound";
import type { SoundSystem } from "../../runtime/sound/sound-system";
import type { SketchConsole } from "../console/sketch-console";
import type { Callback, Guard, Guarded } from "../guard/guard";

export interface OwnerHost {
  readonly guard: Guard<SketchOwner>;
  readonly console: SketchConsole;
  readonly sound: SoundSystem;
  /** The run in charge. */
  inCharge(): SketchOwner | undefined;
}

/** `waiting` is between the end of set-up and the swap. */
type Phase = "set-up" | "waiting" | "in charge" | "ended";

/** Holds what a sketch's code starts, and ends all of it together. */
export abstract class SketchOwner implements FullOwner, Guarded {
  abstract readonly run: FullRun;
  readonly sound: OwnedSound;
  phase: Phase = "set-up";
  readonly #cleanups = new Set<() => void>();
  /** What is to be done when it takes charge. */
  #deferred: (() => void)[] = [];

  constructor(protected readonly host: OwnerHost) {
    this.sound = host.sound.createSound(this);
  }

  get settingUp(): boolean {
    return this.phase === "set-up";
  }

  get ended(): boolean {
    return this.phase === "ended";
  }

  /**
   * The owner that this one's code acts for: itself, or the run in charge once it has ended.
   * Code may outlive its run, as the renderer of a spawned object does.
   */
  get effectiveOwner(): SketchOwner {
    return this.ended ? (this.host.inCharge() ?? this) : this;
  }

  call<Argument>(callback: (argument: Argument) => unknown, argument: Argument): boolean {
    return this.host.guard.call(this.effectiveOwner, this, callback, undefined, [argument]);
  }

  /** Calls a timer's or a listener's callback, unless the owner has ended. */
  apply(callback: Callback, self: unknown, args: unknown[]): void {
    if (!this.ended) this.host.guard.call(this, this, callback, self, args);
  }

  warn(message: string, origin?: Error): void {
    this.host.console.warn(message, origin);
  }

  fail(error: unknown): void {
    this.host.console.error(error);
  }

  own(cleanup: () => void): () => void {
    if (this.ended) cleanup();
    else this.#cleanups.add(cleanup);
    return () => this.#cleanups.delete(cleanup);
  }

  /** Runs the task now. A waiting owner defers it, because nothing may touch its starting state before the swap. */
  nowOrAtSwap(task: () => void): void {
    if (this.phase === "waiting") this.#deferred.push(task);
    else task();
  }

  onceInCharge(task: () => void): void {
    if (this.phase === "in charge") task();
    else if (!this.ended) this.#deferred.push(task);
  }

  takeCharge(): void {
    this.phase = "in charge";
    for (const task of this.#deferred.splice(0)) task();
  }

  /** Ends everything but the sound. The caller either cuts that or lets it ring out. */
  end(): void {
    this.phase = "ended";
    this.#deferred = [];
    for (const cleanup of [...this.#cleanups]) cleanup();
    this.#cleanups.clear();
  }
}

/** Returns the owner whose code is executing, if any sketch's is. */
export type ExecutingOwner = () => SketchOwner | undefined;
