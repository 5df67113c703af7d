/** The sandbox can draw the next picture while the page receives the last. */
const MOST_ASKED = 2;
/** Restart, another sketch and a new sandbox leave the stage empty for a moment. The last picture stays for this long. */
const BRIDGE_MS = 1500;
/** The user is told after this many failed frames in a row. Replacing a sandbox costs fewer. */
const FAILURES_TO_TELL = 30;

interface PictureHost<Picture> {
  nowMs(): number;
  project(): Promise<Picture | "empty" | undefined>;
  /** Shows a picture, or black for null. */
  show(picture: Picture | null): void;
  /** Pictures have stopped coming, or come again. */
  failing(isFailing: boolean): void;
}

/** Asks for a picture in each frame, and for few at once, so that none piles up behind a slow sketch. */
export class PictureFeed<Picture extends object> {
  #asked = 0;
  #isDue = false;
  #emptySinceMs: number | undefined;
  #failures = 0;

  constructor(private readonly host: PictureHost<Picture>) {}

  async frame(): Promise<void> {
    this.#isDue = true;
    if (this.#asked === MOST_ASKED) return;
    this.#asked++;
    // If frames were skipped while it waited, it asks for one more at once.
    while (this.#isDue) {
      this.#isDue = false;
      this.#take(await this.host.project());
    }
    this.#asked--;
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
