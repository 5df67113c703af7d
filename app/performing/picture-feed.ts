/** Restart, another sketch and a new sandbox leave the stage empty for a moment. The last picture bridges that. */
const BRIDGE_MS = 1500;
/** Fewer frames than this fail when a sandbox is replaced. */
const FAILURES_TO_TELL = 30;

export interface PictureHost<Picture> {
  nowMs(): number;
  project(): Promise<Picture | "empty" | undefined>;
  /** Null is black. */
  show(picture: Picture | null): void;
  /** Pictures have stopped coming, or come again. */
  failing(isFailing: boolean): void;
}

/** Asks for a picture in each frame, and never for two at once, so that none piles up behind a slow sketch. */
export class PictureFeed<Picture extends object> {
  #isAsking = false;
  #isDue = false;
  #emptySinceMs: number | undefined;
  #failures = 0;

  constructor(private readonly host: PictureHost<Picture>) {}

  async frame(): Promise<void> {
    this.#isDue = true;
    if (this.#isAsking) return;
    this.#isAsking = true;
    // A picture that takes a little longer than a frame would otherwise halve the rate.
    while (this.#isDue) {
      this.#isDue = false;
      this.#take(await this.host.project());
    }
    this.#isAsking = false;
  }

  #take(picture: Picture | "empty" | undefined): void {
    const { host } = this;
    if (picture === undefined) {
      if (++this.#failures === FAILURES_TO_TELL) host.failing(true);
      return;
    }
    if (this.#failures >= FAILURES_TO_TELL) host.failing(false);
    this.#failures = 0;
    if (picture !== "empty") {
      this.#emptySinceMs = undefined;
      host.show(picture);
    } else if (host.nowMs() - (this.#emptySinceMs ??= host.nowMs()) > BRIDGE_MS) host.show(null);
  }
}
