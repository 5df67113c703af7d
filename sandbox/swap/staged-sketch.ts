import { Assets } from "../../runtime/assets/assets";
import { ImageStore } from "../../runtime/stage/drawing/image-store";
import type { AssetFile } from "../protocol/commands";
import { currentOwner } from "../../runtime/run/current-run";

/** What the runs of one sketch share. While one sketch follows another, the sandbox has two. */
export class StagedSketch {
  static #count = 0;
  readonly number = StagedSketch.#count++;
  readonly assets = new Assets((message) => currentOwner.find()?.warn(message));
  readonly images = new ImageStore(this.assets);

  setAssets(files: AssetFile[]): void {
    this.assets.set(files);
    // A renderer cannot wait, so images load as soon as they arrive.
    this.images.load(files.map(({ name }) => name));
  }

  dispose(): void {
    this.setAssets([]);
  }
}
