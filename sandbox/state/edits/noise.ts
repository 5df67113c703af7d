import type { Source } from "../../protocol/facts";
import { groupBy } from "../../protocol/group-by";
import type { Renames } from "./renames";
import type { RunCode } from "./run-code";

/** All the sources that a name's value may come from. */
function sourcesOf(name: string, byName: Map<string, Source[]>, rename: (name: string) => string): Source[] {
  const names = new Set([name]);
  const found: Source[] = [];
  for (const each of names) {
    for (const source of byName.get(each) ?? []) {
      found.push(source);
      for (const need of source.isPlaying ? [] : source.needs) names.add(rename(need));
    }
  }
  return found;
}

const unchanged = (name: string): string => name;

/**
 * Tells whether a starting value differs from the last run's for another reason than an edit: because the stage has
 * another size, a library drew a random number, or the sketch's own loop has taken its first step.
 */
export class Noise {
  readonly #isSetUpUnchanged: boolean;
  readonly #kinds: NonNullable<Source["noise"]>;
  readonly #answers = new Map<string, boolean>();
  #sources?: { old: Map<string, Source[]>; next: Map<string, Source[]> };

  constructor(
    private readonly old: RunCode,
    private readonly next: RunCode,
    private readonly renames: Renames,
  ) {
    const hasSameAssets = old.surroundings.assets === next.surroundings.assets;
    const isResized = old.surroundings.stageSize !== next.surroundings.stageSize;
    this.#isSetUpUnchanged = hasSameAssets && old.hasSetUpIn(next) && next.hasSetUpIn(old);
    this.#kinds = hasSameAssets ? ["chance", ...(isResized ? (["stage"] as const) : [])] : [];
  }

  /** Whether no starting value can have been edited. */
  get isAll(): boolean {
    return this.#isSetUpUnchanged;
  }

  /** Whether the value of a variable or a field comes from noise, by code that was not edited. */
  explains(name: string): boolean {
    let answer = this.#answers.get(name);
    if (answer === undefined) this.#answers.set(name, (answer = this.#workOut(name)));
    return answer;
  }

  #workOut(name: string): boolean {
    const { anyName } = this.renames;
    this.#sources ??= {
      old: groupBy(this.old.ofSetUp("sources"), (source) => anyName(source.name)),
      next: groupBy(this.next.ofSetUp("sources"), (source) => source.name),
    };
    const now = sourcesOf(name, this.#sources.next, unchanged);
    const isNoisy = (source: Source): boolean =>
      source.isPlaying
        ? source.name === name
        : (source.noise?.some((kind) => this.#kinds.includes(kind)) ?? false);
    if (!now.some(isNoisy)) return false;
    const textOf = (sources: Source[], rename: (name: string) => string): string =>
      sources
        .filter(({ isPlaying }) => !isPlaying)
        .map(({ outline, needs }) => `${outline} ${needs.map(rename).join()}`)
        .sort()
        .join();
    return textOf(now, unchanged) === textOf(sourcesOf(name, this.#sources.old, anyName), anyName);
  }
}
