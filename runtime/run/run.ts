import type { Assets } from "../assets/assets";
import type { Caller } from "./caller";

/** A run, or a resource that runs keep. Timers, listeners and sounds belong to an owner, and end with it. */
export interface Owner extends Caller {
  /** The run that the sketch API acts on when this owner's code calls it. */
  readonly run: Run;
  /** Calls `ending` when the owner ends. Returns a function that cancels this. */
  own(ending: () => void): () => void;
  /** Runs the task once the owner has taken over. */
  onceInCharge(task: () => void): void;
}

/** One evaluation of a sketch. `FullRun` adds what the folders above this one need of it. */
export interface Run extends Owner {
  readonly seed: number;
  readonly settingUp: boolean;
  readonly assets: Assets;
  /** Whether one of the code's strings has this word, in any letter case. */
  hasWord(word: string): boolean;
  keep<Value>(name: string, create: () => Value): Value;
  /** Makes the swap wait for work that set-up has started. If the work fails, the run is refused. */
  waitFor(work: Promise<unknown>): void;
}
