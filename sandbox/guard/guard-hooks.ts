import type { Script } from "../source/scripts";
import type { Activation, Guard, Guarded } from "./guard";
import { RunEnded } from "./run-ended";
import { Sites } from "./sites";

/** The hooks that a module calls all the time: they tell the guard where its code is. */
export class GuardHooks<Owner extends Guarded> {
  readonly #sites: Sites;
  readonly #fuel: Int32Array;

  /** `ownerOfStray` names the owner for a function of this module that the runtime did not call. */
  constructor(
    readonly script: Script,
    private readonly guard: Guard<Owner>,
    private readonly ownerOfStray: (resumed: Owner | undefined) => Owner,
  ) {
    this.#sites = new Sites(script.file, script.module.sites);
    this.#fuel = this.#sites.fuel;
  }

  enter(site: number): Activation<Owner> {
    const activation = this.guard.called ?? this.#stray();
    this.guard.hasEntered = true;
    this.step(site);
    return activation;
  }

  begin(site: number): void {
    if (this.guard.alarm) this.guard.current?.inquest?.restarted(this.#sites, site);
  }

  step(site: number): void {
    if (--this.#fuel[site]! < 0 || this.guard.alarm) this.guard.check(this.#sites, site);
  }

  caught(): void {
    const halt = this.guard.current?.halt;
    if (halt) throw halt;
  }

  resume<Value>(activation: Activation<Owner>, value?: Value): Value | undefined {
    if (activation.halt) throw activation.halt;
    if (activation.owner.ended) throw new RunEnded();
    this.guard.resume(activation);
    return value;
  }

  #stray(): Activation<Owner> {
    const resumed = this.guard.current;
    const owner = this.ownerOfStray(resumed?.owner);
    return resumed?.owner === owner && !resumed.halt ? resumed : this.guard.stray(owner);
  }
}
