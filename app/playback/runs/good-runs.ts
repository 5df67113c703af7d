import type { Program } from "../../../sandbox/protocol/program";
import type { Files } from "../../document/sketch/file-rules";
import type { Sketch } from "../../document/sketch/sketch";

export interface KnownRun {
  sketch: Sketch;
  program: Program;
}

export interface GoodRun extends KnownRun {
  saved: unknown;
  /** Whether a sandbox has failed under it. */
  suspect: boolean;
}

const KEPT = 3;

/** Knows what to resume when a sandbox fails. A run is good once it has lived to send a checkpoint. */
export class GoodRuns {
  #good: GoodRun[] = [];
  /** Sent to the sandbox and not refused, and without a checkpoint so far. */
  #unproven: KnownRun[] = [];

  get latest(): GoodRun | undefined {
    return this.#good.at(-1);
  }

  filesOf(runId: number): Files | undefined {
    return [...this.#good, ...this.#unproven].find(({ program }) => program.runId === runId)?.sketch.files;
  }

  sent(run: KnownRun): void {
    this.#unproven.push(run);
  }

  refused(runId: number): void {
    this.#unproven = this.#unproven.filter(({ program }) => program.runId !== runId);
  }

  checkpoint(runId: number, saved: unknown): void {
    const proven = this.#unproven.find(({ program }) => program.runId === runId);
    if (proven) {
      this.#unproven = this.#unproven.filter(({ program }) => program.runId > runId);
      this.#good = [...this.#good, { ...proven, saved, suspect: false }].slice(-KEPT);
    } else if (this.latest?.program.runId === runId) this.latest.saved = saved;
  }

  /**
   * Returns the run to blame for a failure. A good run is resumed after its first failure, and dropped after its
   * second.
   */
  blame(): KnownRun | undefined {
    const unproven = this.#unproven.at(-1);
    this.#unproven = [];
    if (unproven) return unproven;

    const { latest } = this;
    if (latest?.suspect) this.#good.pop();
    else if (latest) latest.suspect = true;
    return latest;
  }

  clear(): void {
    this.#good = [];
    this.#unproven = [];
  }
}
