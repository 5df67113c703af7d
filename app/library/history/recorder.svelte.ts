import type { Files, Playback } from "../../playback/playback";
import { writeThumbnail } from "../store";
import { addVersion } from "./versions";

/** A picture needs a while to become what it is. */
const THUMBNAIL_AFTER_MS = 2500;
const THUMBNAIL_WIDTH = 240;

/** Keeps the history and the thumbnail of the open sketch. They are extras: a storage that fails is told of by saving. */
export class Recorder {
  /** Rises whenever the history has changed. */
  changes = $state(0);
  #timer: ReturnType<typeof setTimeout> | undefined;

  async remember(sketchId: string, files: Files, wasRun: boolean): Promise<void> {
    await addVersion(sketchId, files, wasRun).catch(() => undefined);
    this.changes++;
  }

  /** Takes the thumbnail a little later, unless `cancel` or another call comes first. */
  photograph(sketchId: string, playback: Pick<Playback, "picture">): void {
    this.cancel();
    const timer = setTimeout(async () => {
      const picture = await playback.picture({ maxWidth: THUMBNAIL_WIDTH });
      if (picture && timer === this.#timer) await writeThumbnail(sketchId, picture).catch(() => undefined);
    }, THUMBNAIL_AFTER_MS);
    this.#timer = timer;
  }

  cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
