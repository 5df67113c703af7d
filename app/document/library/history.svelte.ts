import type { Files } from "../sketch/file-rules";
import { writeThumbnail } from "./store";
import { addVersion } from "./versions";

/** Stores sketches' earlier versions and their thumbnails. It fails in silence: saving reports a storage that fails. */
export class SketchHistory {
  /** Rises whenever the history has changed. */
  changes = $state(0);
  /** Rises whenever a thumbnail has. */
  pictures = $state(0);

  async remember(sketchId: string, files: Files, wasRun: boolean): Promise<void> {
    await addVersion(sketchId, files, wasRun).catch(() => undefined);
    this.changes++;
  }

  async setThumbnail(sketchId: string, picture: Blob): Promise<void> {
    await writeThumbnail(sketchId, picture).catch(() => undefined);
    this.pictures++;
  }
}
