import type { Site } from "../protocol/program";

/** The most passes that a site makes between two checks of the time. */
const LONGEST_STRIDE = 256;
/** A site whose checks are closer together than this is fast, and its stride doubles. */
const FAST_MS = 2;

/** A module's loops and functions. Each has the guard check the time after some number of passes. */
export class Sites {
  /** For each site, the passes until its next check. */
  readonly passesLeft: Int32Array;
  readonly #strides: Int32Array;
  readonly #checkedMs: Float64Array;
  readonly #halted = new Set<number>();

  constructor(
    readonly file: string,
    readonly all: Site[],
  ) {
    this.passesLeft = new Int32Array(all.length);
    this.#strides = new Int32Array(all.length);
    this.#checkedMs = new Float64Array(all.length);
  }

  /** Reading the time costs more than a pass of a tight loop, so fast sites check seldom and slow ones always. */
  planNextCheck(site: number, nowMs: number): void {
    const isFast = nowMs - this.#checkedMs[site]! < FAST_MS;
    const stride = isFast ? Math.min(2 * this.#strides[site]! + 1, LONGEST_STRIDE) : 0;
    this.#checkedMs[site] = nowMs;
    this.#strides[site] = stride;
    this.passesLeft[site] = stride;
  }

  /** Whether it is a loop marked `// @slow`. */
  isSlow(site: number): boolean {
    return this.all[site]!.kind === "slow";
  }

  wasHalted(site: number): boolean {
    return this.#halted.has(site);
  }

  markHalted(site: number): void {
    this.#halted.add(site);
  }
}
