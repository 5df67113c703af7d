import { randomId } from "../../document/sketch/sketch";
import type { SafeStorage } from "../../document/storage/safe-storage";
import { readSketchId, writeSketchId } from "../../document/storage/sketch-id";

const RUNNING = "running.";
const HUNG = "hung.";
const TAB_LOCK = "attacca.tab.";
/** How long a healthy but busy tab may take to answer. Only a sketch that another tab has marked waits for this. */
const ANSWER_MS = 10_000;
/** How long the last write of a tab that has gone may take to arrive. */
const LAST_WRITE_MS = 500;

/**
 * Remembers across a reload which sketches hung. A frozen or killed tab cannot write, so the mark is
 * made before the run and lifted when the tab is left in good health. A mark whose tab does not
 * answer a roll call is a hang. Each tab holds a lock, so that one that is gone need not be waited for.
 */
export class HangMarks {
  readonly #storage: SafeStorage;
  readonly #rollCall: BroadcastChannel;
  readonly #locks: LockManager | undefined;
  readonly #tabId = randomId();
  #runningId: string | undefined;

  /** Browsers have `locks` only on https and localhost, and may refuse them. */
  constructor(storage: SafeStorage, rollCall: BroadcastChannel, locks?: LockManager) {
    this.#locks = locks;
    locks?.request(TAB_LOCK + this.#tabId, () => new Promise(() => {})).catch(() => {});
    this.#storage = storage;
    this.#rollCall = rollCall;
    rollCall.addEventListener("message", ({ data }) => {
      if (data?.calling === this.#tabId) rollCall.postMessage({ present: this.#tabId });
    });
  }

  /** Marks the sketch that this tab is about to run. Without an id, the tab runs none. */
  running(sketchId: string | undefined): void {
    this.#runningId = sketchId;
    this.restore();
  }

  /** Removes the mark when a healthy tab is hidden, because the browser may end a hidden tab without warning. */
  lift(): void {
    this.#storage.remove(RUNNING + this.#tabId);
  }

  restore(): void {
    if (this.#runningId === undefined) this.lift();
    else this.#storage.write(RUNNING + this.#tabId, writeSketchId(this.#runningId));
  }

  /** Marks the sketch that this tab runs as one that has hung. */
  blameRunning(): void {
    if (this.#runningId !== undefined) this.#blame(this.#runningId);
  }

  clearHangMark(sketchId: string): void {
    this.#storage.remove(HUNG + sketchId);
  }

  /** A sketch that becomes a draft takes its marks along. */
  follow(oldId: string, newId: string): void {
    if (this.#isBlamed(oldId)) this.#blame(newId);
    if (this.#runningId === oldId) this.running(newId);
  }

  async hasHung(sketchId: string): Promise<boolean> {
    const marks = (tabId: string): boolean => readSketchId(this.#storage.read(RUNNING + tabId)) === sketchId;
    const others = this.#storage.namesAfter(RUNNING).filter((tabId) => tabId !== this.#tabId && marks(tabId));
    await Promise.all(
      others.map(async (tabId) => {
        // A tab that was closing meanwhile has lifted its mark.
        if ((await this.#answers(tabId)) || !marks(tabId)) return;
        this.#storage.remove(RUNNING + tabId);
        this.#blame(sketchId);
      }),
    );
    return this.#isBlamed(sketchId);
  }

  #blame(sketchId: string): void {
    this.#storage.write(HUNG + sketchId, writeSketchId(sketchId));
  }

  #isBlamed(sketchId: string): boolean {
    return this.#storage.read(HUNG + sketchId) !== undefined;
  }

  #answers(tabId: string): Promise<boolean> {
    return new Promise((resolve) => {
      const hear = ({ data }: MessageEvent): void => {
        if (data?.present === tabId) settle(true);
      };
      const settle = (answered: boolean): void => {
        clearTimeout(timer);
        waiting.abort();
        this.#rollCall.removeEventListener("message", hear);
        resolve(answered);
      };
      const timer = setTimeout(settle, ANSWER_MS, false);
      const waiting = new AbortController();
      this.#locks
        ?.request(TAB_LOCK + tabId, { signal: waiting.signal }, () =>
          setTimeout(settle, LAST_WRITE_MS, false),
        )
        .catch(() => {});
      this.#rollCall.addEventListener("message", hear);
      this.#rollCall.postMessage({ calling: tabId });
    });
  }
}
