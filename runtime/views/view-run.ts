import { createLookup } from "../run/lookup";
import type { Score } from "../scheduler/score";
import type { Songs } from "../song/songs";
import type { OwnedSound } from "../sound/owned-sound";
import type { StageRun } from "../stage/stage-run";
import type { Views } from "./views";

/** A run, with all that views can show of it. */
export interface ViewRun extends StageRun {
  readonly views: Views;
  readonly score: Score;
  readonly songs: Songs;
  readonly sound: OwnedSound;
}

export const currentViewRun = createLookup<ViewRun>();
