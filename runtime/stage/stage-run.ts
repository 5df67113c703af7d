import { createLookup } from "../run/lookup";
import type { Run } from "../run/run";
import type { Scene } from "./scene";

/** A run, with what it has declared for the stage. */
export interface StageRun extends Run {
  readonly scene: Scene;
}

export const currentStageRun = createLookup<StageRun>();
