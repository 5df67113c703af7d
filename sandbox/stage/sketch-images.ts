import { ImageStore } from "../../runtime/stage/drawing/image-store";
import type { Engine } from "../engine";
import type { SketchRun } from "../swap/sketch-run";

/** The images of the sketch whose code is executing. Outside sketch code, only a set-up has a use for them. */
export class SketchImages extends ImageStore {
  constructor(private readonly engine: Engine) {
    super(engine.assets);
  }

  get #ofNewest(): ImageStore {
    const { swapper } = this.engine;
    return (swapper.sketchInSetUp ?? swapper.sketch).images;
  }

  override settled(): Promise<unknown> {
    return this.#ofNewest.settled();
  }

  override get(name: string): ReturnType<ImageStore["get"]> {
    const run = this.engine.guard.current?.owner.heir.run as SketchRun | undefined;
    return (run?.sketch.images ?? this.#ofNewest).get(name);
  }
}
