import type { Assets } from "../assets/assets";
import type { KeyboardSettings } from "../keys/keyboard-settings";
import type { Scheduler } from "../loops/scheduler";
import type { Score } from "../loops/score";
import type { MidiSystem } from "../midi/midi-system";
import type { Songs } from "../song/songs";
import type { OwnedSound } from "../sound/owned-sound";
import type { Banks } from "../soundfont/banks";
import type { Scene } from "../stage/scene";
import type { Views } from "../views/views";
import type { Caller } from "./caller";

/** What timers, listeners and sounds belong to, and end with: a run, or a resource that runs keep. */
export interface Owner extends Caller {
  readonly sound: OwnedSound;
  /** The run that the sketch API acts on, for this owner's code. */
  readonly run: Run;
  /** Calls `ending` when the owner ends. The answer takes that back. */
  own(ending: () => void): () => void;
  /** Does it once the owner has taken over. */
  onceInCharge(task: () => void): void;
}

/** One evaluation of a sketch, as the sketch API sees it. */
export interface Run extends Owner {
  readonly seed: number;
  readonly assets: Assets;
  readonly views: Views;
  readonly banks: Banks;
  readonly songs: Songs;
  readonly midi: MidiSystem;
  readonly scheduler: Scheduler;
  /** What the run asks of the computer keyboard, and the user's own settings. */
  readonly keyboard: { readonly wishes: Partial<KeyboardSettings>; ofIde(): KeyboardSettings };
  readonly scene: Scene;
  readonly score: Score;
  keep<Value>(name: string, create: () => Value): Value;
}
