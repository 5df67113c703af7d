import { textForChance } from "../identity/function-text";
import { MAX_CHAIN } from "./limits";
import { mix, mixText } from "./timeline/chance";
import type { Sampler } from "./timeline/numbers";
import type { Timeline, Written } from "./timeline/timeline";

export interface Lineage {
  /** A hash of how it was made. Chance takes its site from it, so the same code gives the same luck in any run. */
  readonly fingerprint: number;
  /** How many methods lie on top of each other in it. */
  readonly chain: number;
}

/** The inside of a Pattern. */
export interface PatternData extends Lineage {
  readonly timeline: Timeline;
  /** Every value that it can give, where that is known without playing it. */
  readonly written?: readonly Written[];
}

/** The inside of a Signal. */
export interface SignalData extends Lineage {
  /** From 0 to 1, whatever the range. */
  readonly shape: Sampler;
  readonly sample: Sampler;
  readonly bounds?: readonly [number, number];
}

// Kept beside the public objects, so that a sketch sees nothing of them.
export const patternData = new WeakMap<object, PatternData>();
export const signalData = new WeakMap<object, SignalData>();

function textOf(input: unknown): string {
  if (typeof input === "function") return textForChance(input);
  return typeof input === "object" ? "" : String(input);
}

/** The lineage of what a method makes from its inputs: patterns, signals and plain values. */
export function lineageOf(method: string, inputs: readonly unknown[]): Lineage {
  let fingerprint = mixText(0, method);
  let chain = 0;
  for (const input of inputs) {
    const lineage = patternData.get(input as object) ?? signalData.get(input as object);
    if (lineage) {
      fingerprint = mix(fingerprint, lineage.fingerprint);
      chain = Math.max(chain, lineage.chain);
    } else {
      fingerprint = mixText(fingerprint, textOf(input));
    }
  }
  if (chain >= MAX_CHAIN) {
    throw new RangeError(
      `${method}() would put more than ${MAX_CHAIN} methods on top of each other. Build from the original pattern instead.`,
    );
  }
  return { fingerprint, chain: chain + 1 };
}
