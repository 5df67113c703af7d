import { Assets } from "../../runtime/assets/assets";
import { ImageStore } from "../../runtime/stage/drawing/image-store";
import type { AssetFile } from "../protocol/commands";
import type { Program } from "../protocol/program";
import { type RunHost, SketchRun } from "./sketch-run";

/** What the runs of one sketch share. While one sketch follows another, the sandbox has two. */
export class StagedSketch {
  static #count = 0;
  readonly number = StagedSketch.#count++;
  readonly assets = new Assets();
  readonly images = new ImageStore(this.assets);

  setAssets(files: AssetFile[]): void {
    this.assets.set(files);
    // A renderer cannot wait, so images load as soon as they arrive.
    this.images.load(files.map(({ name }) => name));
  }

  dispose(): void {
    this.images.load([]);
  }
}

/** A run that finds only its own sketch's assets and kept resources. */
export class StagedRun extends SketchRun {
  override readonly assets: Assets;

  constructor(
    program: Program,
    host: RunHost,
    readonly sketch: StagedSketch,
  ) {
    super(program, host);
    this.assets = sketch.assets;
  }

  override keep<Value>(name: string, create: () => Value): Value {
    return super.keep(`${this.sketch.number} ${name}`, create);
  }
}
