import type { Site } from "../protocol/program";

const LONGEST_STRIDE = 256;

/** A module's loops and functions, each of which looks at the time after so many passes. */
export class Sites {
  /** Passes left until the next look, by site. */
  readonly fuel: Int32Array;
  readonly #strides: Int32Array;
  readonly #lookedMs: Float64Array;
  readonly #offenders = new Set<number>();

  constructor(
    readonly file: string,
    readonly all: Site[],
  ) {
    this.fuel = new Int32Array(all.length);
    this.#strides = new Int32Array(all.length);
    this.#lookedMs = new Float64Array(all.length);
  }

  /** Reading the time costs more than a pass of a tight loop, so fast sites look seldom and slow ones always. */
  pace(site: number, nowMs: number): void {
    const quick = nowMs - this.#lookedMs[site]! < 2;
    this.#lookedMs[site] = nowMs;
    this.fuel[site] = this.#strides[site] = quick
      ? Math.min(2 * this.#strides[site]! + 1, LONGEST_STRIDE)
      : 0;
  }

  isSlow(site: number): boolean {
    return this.all[site]!.kind === "slow";
  }

  hasOffended(site: number): boolean {
    return this.#offenders.has(site);
  }

  offended(site: number): void {
    this.#offenders.add(site);
  }
}
