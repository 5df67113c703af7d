import type { Site } from "../protocol/program";
import type { Problem } from "../protocol/reports";
import { PlacedError } from "../source/placed-error";
import type { Sites } from "./sites";

const INQUEST_MS = 25;
/** A busy machine may let the code take only a step or two in that time. */
const ENOUGH_PASSES = 1000;
const LONGEST_INQUEST_MS = 200;

interface Suspect {
  sites: Sites;
  site: number;
  passes: number;
  /** A loop that started anew must have ended, so it is not the endless one. */
  restarted: boolean;
}

/** Watches code that has overrun for a moment longer, to name the loop at fault and not one inside it. */
export class Inquest {
  readonly #suspects = new Map<Site, Suspect>();

  #passes = 0;

  constructor(
    private readonly startMs: number,
    private readonly limitMs: number,
  ) {}

  restarted(sites: Sites, site: number): void {
    this.#suspect(sites, site).restarted = true;
  }

  /** Counts a pass. Once it has seen enough, it gives the error that halts the code. */
  witness(sites: Sites, site: number, nowMs: number): Error | undefined {
    this.#suspect(sites, site).passes++;
    if (nowMs - this.startMs < (++this.#passes < ENOUGH_PASSES ? LONGEST_INQUEST_MS : INQUEST_MS))
      return undefined;

    const rank = ([{ kind }, { restarted }]: [Site, Suspect]): number =>
      kind === "function" ? 1 : restarted ? 0 : 2;
    const [culprit] = [...this.#suspects].sort((a, b) => rank(b) - rank(a) || b[1].passes - a[1].passes);
    const [{ kind, line, column }, suspect] = culprit!;
    suspect.sites.offended(suspect.site);

    const overran = `ran for more than ${this.limitMs / 1000} s and was stopped.`;
    const problem: Problem = {
      message:
        kind === "function"
          ? `This function kept being called: it ${overran} Check that its recursion ends.`
          : `This loop ${overran} Check that it ends, or write // @slow above it if it needs that long.`,
      file: suspect.sites.file,
      line,
      column,
    };
    return new PlacedError(problem);
  }

  #suspect(sites: Sites, site: number): Suspect {
    const key = sites.all[site]!;
    let suspect = this.#suspects.get(key);
    if (!suspect) this.#suspects.set(key, (suspect = { sites, site, passes: 0, restarted: false }));
    return suspect;
  }
}
