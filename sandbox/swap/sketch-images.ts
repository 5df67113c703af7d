import type { Images } from "../../runtime/stage/drawing/image-store";
import type { ExecutingOwner } from "../ownership/owner";
import type { SketchRun } from "./sketch-run";
import type { StagedSketch } from "./staged-sketch";

/**
 * Gives the stage the images of the sketch whose code is executing. Outside sketch code it gives those of the
 * newest sketch, since only a set-up asks then.
 */
export class SketchImages implements Images {
  constructor(
    private readonly executingOwner: ExecutingOwner,
    private readonly newestSketch: () => StagedSketch,
  ) {}

  settled(): Promise<unknown> {
    return this.newestSketch().images.settled();
  }

  get(name: string): ReturnType<Images["get"]> {
    const run = this.executingOwner()?.effectiveOwner.run as SketchRun | undefined;
    return (run?.sketch ?? this.newestSketch()).images.get(name);
  }
}
