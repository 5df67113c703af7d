import type { Script } from "../source/scripts";
import type { Activation, Guard, Guarded } from "./guard";
import { RunEnded } from "./run-ended";
import { Sites } from "./sites";

/** The hooks that compiled code calls at every function and loop. They tell the guard where the code is. */
export class GuardHooks<Owner extends Guarded> {
  /** While it is set, it is called as any function of the module starts. */
  beforeEntry: (() => void) | undefined;
  readonly #sites: Sites;
  readonly #passesLeft: Int32Array;

  /** `ownerOfIndirectCall` names the owner when something other than the runtime calls one of its functions. */
  constructor(
    readonly script: Script,
    private readonly guard: Guard<Owner>,
    private readonly ownerOfIndirectCall: (resumed: Owner | undefined) => Owner,
  ) {
    this.#sites = new Sites(script.file, script.module.sites);
    this.#passesLeft = this.#sites.passesLeft;
  }

  enter(site: number): Activation<Owner> {
    this.beforeEntry?.();
    const activation = this.guard.called ?? this.#indirectCall();
    this.guard.sketchCodeRan = true;
    this.step(site);
    return activation;
  }

  begin(site: number): void {
    if (this.guard.checksAlways) this.guard.current?.diagnosis?.loopStarted(this.#sites, site);
  }

  step(site: number): void {
    if (--this.#passesLeft[site]! < 0 || this.guard.checksAlways) this.guard.check(this.#sites, site);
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

  #indirectCall(): Activation<Owner> {
    const resumed = this.guard.current;
    const owner = this.ownerOfIndirectCall(resumed?.owner);
    return resumed?.owner === owner && !resumed.halt ? resumed : this.guard.enterIndirectly(owner);
  }
}
