import { textForKeep } from "../../runtime/identity/function-text";
import type { FullRun } from "../../runtime/host";
import { markResource } from "../state/contents";
import { type OwnerHost, SketchOwner } from "./owner";

/** A value that `keep` holds, and the owner of all that its `create` made. */
class Kept extends SketchOwner {
  value: unknown;
  /** The runs that have asked for it and are still alive, and whether each did so in its set-up. */
  readonly askers = new Map<SketchOwner, boolean>();
  /** One that is only asked for in handlers gets a whole run's time to be asked for again. */
  spared = false;

  constructor(
    host: OwnerHost,
    readonly name: string,
    readonly source: string,
  ) {
    super(host);
  }

  get run(): FullRun {
    const [newest] = [...this.askers.keys()].reverse();
    return (this.phase === "in charge" ? (this.host.inCharge() ?? newest) : (newest ?? this.host.inCharge()))!
      .run;
  }
}

/** The resources that outlive runs. */
export class KeptResources {
  readonly #all = new Set<Kept>();

  constructor(private readonly host: OwnerHost) {}

  ask<Value>(run: SketchOwner, name: string, create: () => Value): Value {
    const source = textForKeep(create);
    const named = [...this.#all].filter((each) => each.name === name);
    const kept =
      named.find((each) => each.askers.has(run)) ??
      named.find((each) => each.source === source) ??
      this.#create(run, name, source, create);
    if (!kept.askers.has(run)) kept.askers.set(run, run.settingUp);
    if (run.phase === "in charge" && kept.phase !== "in charge") this.#open(kept, 0);
    return kept.value as Value;
  }

  /** The run's sound begins at `seconds`, and with it that of what it keeps. */
  open(run: SketchOwner, seconds: number): void {
    for (const kept of this.#all)
      if (kept.askers.has(run) || kept.phase === "in charge") this.#openSound(kept, seconds);
  }

  /** The run is in charge. */
  confirm(run: SketchOwner): void {
    for (const kept of this.#all) if (kept.askers.has(run)) kept.takeCharge();
  }

  /** The run has ended. What nobody else asks for rings out from `seconds`. */
  release(run: SketchOwner, seconds: number, wasInCharge: boolean): void {
    for (const kept of this.#all) {
      const inSetUp = kept.askers.get(run);
      kept.askers.delete(run);
      if (kept.askers.size > 0 || (kept.spared && !wasInCharge)) continue;
      const replaced = [...this.#all].some(
        (other) => other !== kept && other.name === kept.name && other.askers.size > 0,
      );
      kept.spared = wasInCharge && inSetUp === false && !replaced;
      if (!kept.spared) this.#end(kept).retire(seconds);
    }
  }

  clear(): void {
    for (const kept of this.#all) this.#end(kept).end();
  }

  #create(run: SketchOwner, name: string, source: string, create: () => unknown): Kept {
    const kept = new Kept(this.host, name, source);
    kept.askers.set(run, run.settingUp);
    this.#all.add(kept);
    // A kept instrument may be made by Tone before anything else of this owner is.
    if (run.sound.toneIfAny) void kept.sound.tone;
    try {
      kept.value = this.host.guard.within(kept, create);
    } catch (error) {
      this.#end(kept).end();
      throw error;
    }
    markResource(kept.value);
    if (kept.value instanceof Promise) kept.value.then(markResource, () => this.#end(kept).end());
    return kept;
  }

  #open(kept: Kept, seconds: number): void {
    this.#openSound(kept, seconds);
    kept.takeCharge();
  }

  #openSound({ sound }: Kept, seconds: number): void {
    sound.hasMusic = true;
    sound.open(seconds);
  }

  #end(kept: Kept): Kept["sound"] {
    this.#all.delete(kept);
    kept.end();
    return kept.sound;
  }
}
