import { textForKeep } from "../../runtime/identity/function-text";
import type { FullRun } from "../../runtime/host";
import { markResource } from "../state/values/contents";
import { type OwnerHost, SketchOwner } from "./owner";

/** A value that `keep` holds, and the owner of all that its `create` made. */
class Kept extends SketchOwner {
  value: unknown;
  /** Maps each live run that has asked for it to whether it did so in its set-up. */
  readonly users = new Map<SketchOwner, boolean>();
  /** A value that only handlers asked for is spared for one more run, whose handlers may not have been called yet. */
  isSpared = false;

  constructor(
    host: OwnerHost,
    readonly name: string,
    readonly source: string,
  ) {
    super(host);
  }

  /** Its code acts on the run in charge, or on the newest of its users until it has taken charge itself. */
  get run(): FullRun {
    const [newest] = [...this.users.keys()].reverse();
    return (this.phase === "in charge" ? (this.host.inCharge() ?? newest) : (newest ?? this.host.inCharge()))!
      .run;
  }
}

/** The resources that outlive runs. */
export class KeptResources {
  readonly #all = new Set<Kept>();

  constructor(private readonly host: OwnerHost) {}

  /** Returns the value of that name. It is made anew if there is none, or if the code of `create` was edited. */
  ask<Value>(run: SketchOwner, name: string, create: () => Value): Value {
    const source = textForKeep(create);
    const named = [...this.#all].filter((each) => each.name === name);
    const kept =
      named.find((each) => each.users.has(run)) ??
      named.find((each) => each.source === source) ??
      this.#create(run, name, source, create);
    if (!kept.users.has(run)) kept.users.set(run, run.settingUp);
    if (run.phase === "in charge" && kept.phase !== "in charge") this.#open(kept, 0);
    return kept.value as Value;
  }

  /** Lets what a run keeps be heard from `seconds`, where the run's own sound begins. */
  open(run: SketchOwner, seconds: number): void {
    for (const kept of this.#all)
      if (kept.users.has(run) || kept.phase === "in charge") this.#openSound(kept, seconds);
  }

  /** Lets what a run keeps take charge with it. */
  confirm(run: SketchOwner): void {
    for (const kept of this.#all) if (kept.users.has(run)) kept.takeCharge();
  }

  /** Called when a run has ended. What no other run uses ends too, and rings out from `seconds`. */
  release(run: SketchOwner, seconds: number, wasInCharge: boolean): void {
    for (const kept of this.#all) {
      const inSetUp = kept.users.get(run);
      kept.users.delete(run);
      if (kept.users.size > 0 || (kept.isSpared && !wasInCharge)) continue;
      const replaced = [...this.#all].some(
        (other) => other !== kept && other.name === kept.name && other.users.size > 0,
      );
      kept.isSpared = wasInCharge && inSetUp === false && !replaced;
      if (!kept.isSpared) this.#end(kept).retire(seconds);
    }
  }

  clear(): void {
    for (const kept of this.#all) this.#end(kept).end();
  }

  #create(run: SketchOwner, name: string, source: string, create: () => unknown): Kept {
    const kept = new Kept(this.host, name, source);
    kept.users.set(run, run.settingUp);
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

  /** Returns its sound, for the caller to cut or to let ring out. */
  #end(kept: Kept): Kept["sound"] {
    this.#all.delete(kept);
    kept.end();
    return kept.sound;
  }
}
