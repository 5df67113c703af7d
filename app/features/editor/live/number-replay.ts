import type { Stretch } from "../../../document/sketch/edits";
import type { Files } from "../../../document/sketch/file-rules";
import type { EditTrail, StretchFollower } from "../edit-trail";

export interface ReplayHost {
  /** The files of the run in charge. */
  playing(): Files | undefined;
  /** Runs the files unless that would disturb the user. It never rejects. */
  replay(files: Files): Promise<"done" | "later">;
}

/** Swaps come no faster than this while a number moves. */
const PAUSE_MS = 50;

/**
 * Makes a slider or a nudge felt by running again what is playing, with only that number changed. Other edits, which may be
 * half done, wait for Run.
 */
export class NumberReplay {
  /** The last files that the user ran, and the numbers that have moved since, by file and place. */
  #base: Files = {};
  readonly #moved = new Map<string, { trail: EditTrail; numbers: Map<number, Stretch & { text: string }> }>();
  readonly #replayed = new WeakSet<Files>();
  #isDue = false;
  #isBusy = false;

  constructor(private readonly host: ReplayHost) {}

  /** A number is about to become `text`. `find` gives its place in the source that plays, if it is there. */
  move(
    file: string,
    trail: EditTrail,
    text: string,
    find: (source: string, follow: StretchFollower) => Stretch | undefined,
  ): void {
    if (!this.#rebase()) return;
    const source = this.#base[file] ?? "";
    const played = find(source, trail.followerFrom(source));
    if (!played) return;
    if (!this.#moved.has(file)) this.#moved.set(file, { trail, numbers: new Map() });
    this.#moved.get(file)!.numbers.set(played.from, { ...played, text });
    this.#isDue = true;
    if (!this.#isBusy) void this.#keepUp();
  }

  #rebase(): boolean {
    const playing = this.host.playing();
    if (playing && playing !== this.#base && !this.#replayed.has(playing)) {
      this.#base = playing;
      this.#moved.clear();
    }
    return playing !== undefined;
  }

  async #keepUp(): Promise<void> {
    this.#isBusy = true;
    while (this.#isDue && this.#rebase() && this.#moved.size > 0) {
      this.#isDue = false;
      const pause = new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      if ((await this.host.replay(this.#files())) === "later") this.#isDue = true;
      await pause;
    }
    this.#isBusy = false;
  }

  #files(): Files {
    const files = { ...this.#base };
    for (const [file, { trail, numbers }] of this.#moved) {
      const base = this.#base[file]!;
      const inOrder = [...numbers.values()].sort((a, b) => a.from - b.from);
      const text = inOrder.reduceRight(
        (all, { from, to, text }) => all.slice(0, from) + text + all.slice(to),
        base,
      );
      const back = inOrder.map(({ from, to, text }) => ({
        at: from,
        removed: text.length,
        inserted: to - from,
      }));
      trail.addVariant((files[file] = text), base, back);
    }
    this.#replayed.add(files);
    return files;
  }
}
