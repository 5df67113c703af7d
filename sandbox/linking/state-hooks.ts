import type { Guard, Guarded } from "../guard/guard";
import { GuardHooks } from "../guard/guard-hooks";
import type { Accessor } from "../protocol/program";
import type { Script } from "../source/scripts";
import type { Draws } from "./draws";
import { type CodeHome, inquiry } from "./inquiry";

export interface StateHost<Owner extends Guarded> {
  readonly owner: Owner;
  readonly guard: Guard<Owner>;
  readonly draws: Draws;
  ownerOfIndirectCall(resumed: Owner | undefined): Owner;
  defineClass(home: CodeHome, constructor: abstract new () => unknown, maker: number): void;
}

/** The hooks by which a module's variables, closures and draws outlast its run. */
export abstract class StateHooks<Owner extends Guarded> extends GuardHooks<Owner> implements CodeHome {
  /** By the variable's index. One is missing until its scope has been evaluated. */
  readonly accessors: (Accessor | undefined)[] = [];
  readonly ran: Uint8Array;
  readonly inquiry = inquiry;
  readonly math: Math;
  onStored: ((variable: number) => void) | undefined;
  #branches?: { read(): number[]; clear(): void };
  readonly #host: StateHost<Owner>;
  /** The number that its first draw has among those of all files. */
  readonly #firstDraw: number;

  constructor(script: Script, host: StateHost<Owner>) {
    super(script, host.guard, host.ownerOfIndirectCall);
    this.#host = host;
    this.#firstDraw = host.draws.firstOf(script.file);
    this.math = host.draws.math;
    this.ran = new Uint8Array(script.facts.branches.length);
  }

  /** Brings the files that import this one up to date, after its variables were set. */
  abstract refreshImporters(): void;

  exposeBranches(read: () => number[], clear: () => void): void {
    this.#branches = { read, clear };
  }

  whatRan(): boolean[] {
    return this.#branches!.read().map((note, index) => note + this.ran[index]! > 0);
  }

  forgetWhatRan(): void {
    this.#branches!.clear();
    this.ran.fill(0);
  }

  expose(accessors: Accessor[]): void {
    accessors.forEach((accessor, index) => (this.accessors[index] = accessor));
    this.refreshImporters();
  }

  /** If one `setup` is used for several visualisations, only the first one's variables are state. */
  exposeSetUp(first: number, accessors: Accessor[]): void {
    if (this.#host.owner.settingUp)
      accessors.forEach((accessor, index) => (this.accessors[first + index] ??= accessor));
  }

  stored<Value>(variable: number, value: Value): Value {
    this.onStored?.(variable);
    return value;
  }

  defineClass(constructor: abstract new () => unknown, maker: number): void {
    this.#host.defineClass(this, constructor, maker);
  }

  descend(draw: number): unknown {
    return this.#host.draws.descend(this.#firstDraw + draw);
  }

  leave<Value>(outer: unknown, value: Value): Value {
    if (outer) this.#host.draws.leave(outer);
    return value;
  }

  timed<Time extends number | Date>(draw: number, time: Time, originMs?: number): Time {
    const ms = this.#host.draws.time(this.#firstDraw + draw, Number(time), originMs);
    if (typeof time === "number") return ms as Time;
    time.setTime(ms);
    return time;
  }

  answer(index: number, locals: Accessor[]): void {
    inquiry.answer = { home: this, index, locals };
  }
}
