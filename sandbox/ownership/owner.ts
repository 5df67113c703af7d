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
  readonly #endings = new Set<() => void>();
  #waiting: (() => void)[] = [];

  constructor(protected readonly host: OwnerHost) {
    this.sound = host.sound.createSound(this);
  }

  get settingUp(): boolean {
    return this.phase === "set-up";
  }

  get ended(): boolean {
    return this.phase === "ended";
  }

  /** Whom this owner's code acts for. What outlives it, such as a spawned object's renderer, acts for the run in charge. */
  get effectiveOwner(): SketchOwner {
    return this.ended ? (this.host.inCharge() ?? this) : this;
  }

  call<Argument>(callback: (argument: Argument) => unknown, argument: Argument): boolean {
    return this.host.guard.call(this.effectiveOwner, this, callback, undefined, [argument]);
  }

  apply(callback: Callback, self: unknown, args: unknown[]): void {
    if (!this.ended) this.host.guard.call(this, this, callback, self, args);
  }

  warn(message: string, origin?: Error): void {
    this.host.console.warn(message, origin);
  }

  fail(error: unknown): void {
    this.host.console.error(error);
  }

  own(ending: () => void): () => void {
    if (this.ended) ending();
    else this.#endings.add(ending);
    return () => this.#endings.delete(ending);
  }

  /** Does it now, unless the owner is waiting: nothing may touch its starting state before the swap. */
  unlessWaiting(task: () => void): void {
    if (this.phase === "waiting") this.#waiting.push(task);
    else task();
  }

  onceInCharge(task: () => void): void {
    if (this.phase === "in charge") task();
    else if (!this.ended) this.#waiting.push(task);
  }

  takeCharge(): void {
    this.phase = "in charge";
    for (const task of this.#waiting.splice(0)) task();
  }

  /** Ends all but the sound, which the caller lets ring out or cuts. */
  end(): void {
    this.phase = "ended";
    this.#waiting = [];
    for (const ending of [...this.#endings]) ending();
    this.#endings.clear();
  }
}

/** The owner whose code is executing, if any sketch's is. */
export type ExecutingOwner = () => SketchOwner | undefined;
