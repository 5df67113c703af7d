import type { Files, Playback } from "../../playback/playback";
import { writeThumbnail } from "./store";
import { addVersion } from "./versions";

const THUMBNAIL_WIDTH = 240;

/** Keeps the history and the thumbnail of the open sketch. They are extras: a storage that fails is told of by saving. */
export class Recorder {
  /** Rises whenever the history has changed. */
  changes = $state(0);
  /** Rises whenever a thumbnail has. */
  pictures = $state(0);

  async remember(sketchId: string, files: Files, wasRun: boolean): Promise<void> {
    await addVersion(sketchId, files, wasRun).catch(() => undefined);
    this.changes++;
  }

  async photograph(sketchId: string, playback: Pick<Playback, "picture">): Promise<void> {
    const picture = await playback.picture({ maxWidth: THUMBNAIL_WIDTH });
    if (picture) await writeThumbnail(sketchId, picture).catch(() => undefined);
    this.pictures++;
  }
}
