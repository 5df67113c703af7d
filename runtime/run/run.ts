import type { Assets } from "../assets/assets";
import type { Score } from "../loops/score";
import type { OwnedSound } from "../sound/owned-sound";
import type { Scene } from "../stage/scene";
import type { Caller } from "./caller";

/** What timers, listeners and sounds belong to, and end with: a run, or a resource that runs keep. */
export interface Owner extends Caller {
  readonly sound: OwnedSound;
  /** The run that the sketch API acts on, for this owner's code. */
  readonly run: Run;
}

/** One evaluation of a sketch, as the sketch API sees it. */
export interface Run extends Owner {
  readonly seed: number;
  readonly assets: Assets;
  readonly scene: Scene;
  readonly score: Score;
  keep<Value>(name: string, create: () => Value): Value;
}
