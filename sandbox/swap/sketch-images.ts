import type { Images } from "../../runtime/stage/drawing/image-store";
import type { Engine } from "../engine/engine";
import type { SketchRun } from "./sketch-run";

/** The images of the sketch whose code is executing. Outside sketch code, only a set-up has a use for them. */
export class SketchImages implements Images {
  constructor(private readonly engine: Engine) {}

  get #ofNewest(): Images {
    const { swapper } = this.engine;
    return (swapper.sketchInSetUp ?? swapper.sketch).images;
  }

  settled(): Promise<unknown> {
    return this.#ofNewest.settled();
  }

  get(name: string): ReturnType<Images["get"]> {
    const run = this.engine.guard.current?.owner.heir.run as SketchRun | undefined;
    return (run?.sketch.images ?? this.#ofNewest).get(name);
  }
}
