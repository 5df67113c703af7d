import type { CodeHome } from "../../linking/inquiry";
import type { Facts } from "../../protocol/facts";

/** The facts that are lists of things in a branch. */
type InBranch = "sources" | "writes" | "locals";
type Listed = { [Name in keyof Facts]: Facts[Name] extends unknown[] ? Name : never }[keyof Facts];

/** What a set-up depends on besides its code. Each changes when that does. */
export interface Surroundings {
  stageSize: string;
  assets: string;
}

/** A run's code, and which of it its set-up ran. */
export class RunCode {
  readonly #ranInSetUp: boolean[][];

  /** Call it when set-up has ended. */
  constructor(
    readonly homes: CodeHome[],
    readonly surroundings: Surroundings,
  ) {
    this.#ranInSetUp = homes.map((home) => home.whatRan());
  }

  /** One kind of fact, of all files. */
  all<Name extends Listed>(name: Name): Facts[Name][number][] {
    return this.homes.flatMap(({ script }): Facts[Name][number][] => script.facts[name]);
  }

  /** The same, of the code that set-up ran. */
  ofSetUp<Name extends InBranch>(name: Name): Facts[Name][number][] {
    return this.homes.flatMap(({ script }, file) => {
      const facts: Facts[Name][number][] = script.facts[name];
      return facts.filter(({ branch }) => this.#ranInSetUp[file]![branch]);
    });
  }

  /** Whether all the code that this set-up ran is in another run too. */
  hasSetUpIn(other: RunCode): boolean {
    const texts = new Set(other.all("branches").map(({ text }) => text));
    return this.homes.every(({ script }, file) =>
      script.facts.branches.every(({ text }, branch) => !this.#ranInSetUp[file]![branch] || texts.has(text)),
    );
  }
}
