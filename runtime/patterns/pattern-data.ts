import { textForChance } from "../identity/function-text";
import { MAX_CHAIN } from "./limits";
import { mix, mixText } from "./timeline/chance";
import type { Sampler } from "./timeline/numbers";
import type { Timeline, Written } from "./timeline/timeline";

/** How a pattern or signal was built. */
export interface Lineage {
  /**
   * A hash of the methods and arguments that built it. Chance is drawn from it, so the same code makes the same
   * choices in every run. It must stay as released: see `identity/function-text.ts`.
   */
  readonly fingerprint: number;
  /** How many methods were applied one after the other to build it. */
  readonly chain: number;
}

/** The private data of a `Pattern`. */
export interface PatternData extends Lineage {
  readonly timeline: Timeline;
  /** Every value that the pattern can give, if that is known without playing it. */
  readonly written?: readonly Written[];
}

/** The private data of a `Signal`. */
export interface SignalData extends Lineage {
  /** The level from 0 to 1, before any range is applied. */
  readonly shape: Sampler;
  /** The value, with the range applied. */
  readonly sample: Sampler;
  readonly bounds?: readonly [number, number];
}

// The data is kept outside the public objects, so that a sketch cannot see it.
export const patternData = new WeakMap<object, PatternData>();
export const signalData = new WeakMap<object, SignalData>();

function textOf(input: unknown): string {
  if (typeof input === "function") return textForChance(input);
  return typeof input === "object" ? "" : String(input);
}

/** The lineage of a method's result. Its inputs may be patterns, signals, functions and plain values. */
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
