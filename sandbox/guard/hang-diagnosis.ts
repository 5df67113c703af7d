import type { Site } from "../protocol/program";
import { PlacedError } from "../source/placed-error";
import type { Sites } from "./sites";

const WATCH_MS = 25;
/** A busy machine may let the code take only a step or two in that time. With too few passes, the watch goes on. */
const ENOUGH_PASSES = 1000;
const LONGEST_WATCH_MS = 200;

/** A loop or function that was executing while the code was watched. */
interface Suspect {
  sites: Sites;
  site: number;
  passes: number;
  /** A loop that started anew must have ended, so it is not the endless one. */
  restarted: boolean;
}

/** Watches code that has overrun for a moment longer, to name the loop at fault and not one inside it. */
export class HangDiagnosis {
  readonly #suspects = new Map<Site, Suspect>();
  #passes = 0;

  constructor(
    private readonly startMs: number,
    private readonly limitMs: number,
  ) {}

  loopStarted(sites: Sites, site: number): void {
    this.#suspect(sites, site).restarted = true;
  }

  /** Counts a pass through a site. Once it has seen enough, it returns the error that halts the code. */
  countPass(sites: Sites, site: number, nowMs: number): Error | undefined {
    this.#suspect(sites, site).passes++;
    this.#passes++;
    const watchMs = this.#passes < ENOUGH_PASSES ? LONGEST_WATCH_MS : WATCH_MS;
    return nowMs - this.startMs < watchMs ? undefined : this.#conclude();
  }

  #conclude(): Error {
    // Likeliest is a loop that never ended, then a function, then a loop that did end.
    const rank = ([{ kind }, { restarted }]: [Site, Suspect]): number =>
      kind === "function" ? 1 : restarted ? 0 : 2;
    const [culprit] = [...this.#suspects].sort((a, b) => rank(b) - rank(a) || b[1].passes - a[1].passes);
    const [{ kind, line, column }, { sites, site }] = culprit!;
    sites.markHalted(site);

    const overran = `ran for more than ${this.limitMs / 1000} s and was stopped.`;
    const message =
      kind === "function"
        ? `This function kept being called: it ${overran} Check that its recursion ends.`
        : `This loop ${overran} Check that it ends, or write // @slow above it if it needs that long.`;
    return new PlacedError({ message, file: sites.file, line, column });
  }

  #suspect(sites: Sites, site: number): Suspect {
    const key = sites.all[site]!;
    let suspect = this.#suspects.get(key);
    if (!suspect) {
      suspect = { sites, site, passes: 0, restarted: false };
      this.#suspects.set(key, suspect);
    }
    return suspect;
  }
}
