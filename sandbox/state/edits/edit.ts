import type { Answer, CodeHome } from "../../linking/inquiry";
import type { Landmark, Maker } from "../../protocol/facts";
import { matchLandmarks } from "../../source/match-landmarks";
import { landmarkOf } from "../values/closures";
import type { Piece } from "../values/pieces";
import { findHiddenEdits, type HiddenEdit } from "./hidden-edits";
import { findNewWrites, type NewWrite } from "./new-writes";
import { Noise } from "./noise";
import { Renames } from "./renames";
import type { RunCode } from "./run-code";
import { StaleFlags } from "./stale-flags";

interface Version {
  readonly pieces: Piece[];
  readonly code: RunCode;
}

/** A closure or a maker, with the file that has it. */
export interface Placed<Mark> {
  home: CodeHome;
  index: number;
  mark: Mark;
}

function placed<Name extends "closures" | "makers">(
  homes: CodeHome[],
  name: Name,
): (Landmark & Placed<Landmark>)[] {
  return homes.flatMap((home) =>
    home.script.facts[name].map((mark, index) => ({
      label: mark.label,
      text: mark.text,
      outline: mark.outline,
      home,
      index,
      mark,
    })),
  );
}

/** What the change from one run's code to the next one's means for the state. It is read from the code alone. */
export class Edit {
  readonly renames: Renames;
  readonly noise: Noise;
  readonly flags: StaleFlags;
  readonly newWrites: NewWrite[];
  readonly hidden: HiddenEdit[];
  /** Whether a NaN in an object that was made while playing may be meant. */
  readonly mayMeanNaN: boolean;
  readonly #closures = new Map<CodeHome, Map<Landmark, Placed<Landmark>>>();

  constructor(
    readonly old: Version,
    readonly next: Version,
  ) {
    this.renames = new Renames(old, next);
    this.noise = new Noise(old.code, next.code, this.renames);
    this.flags = new StaleFlags(old.code, this.renames);
    this.newWrites = this.noise.isAll ? [] : findNewWrites(old.code, next.code, this.renames);
    this.hidden = findHiddenEdits(old.code, next.code, this.renames);
    this.mayMeanNaN = old.code.homes.some(({ script }) => script.facts.mentionsNaN);
  }

  /** Where the code of a closure is now. The closure may be of any earlier run. */
  successorOf(closure: Answer): Placed<Landmark> | undefined {
    const { home } = closure;
    if (!this.#closures.has(home)) {
      const homes = this.old.code.homes.includes(home) ? this.old.code.homes : [home];
      const matches = matchLandmarks(placed(homes, "closures"), placed(this.next.code.homes, "closures"));
      const ofHome = [...matches].filter(([from]) => from.home === home);
      this.#closures.set(home, new Map(ofHome.map(([from, to]) => [from.mark, to])));
    }
    return this.#closures.get(home)!.get(landmarkOf(closure));
  }

  /** The object literals of the last run, each with what it is now. */
  literals(): [old: Placed<Maker>, next: Placed<Maker> | undefined][] {
    const [old, next] = [this.old, this.next].map(({ code }) =>
      placed(code.homes, "makers").filter(({ mark }) => (mark as Maker).keys),
    ) as [(Landmark & Placed<Maker>)[], (Landmark & Placed<Maker>)[]];
    const matches = matchLandmarks(old, next);
    return old.map((literal) => [literal, matches.get(literal)]);
  }
}
