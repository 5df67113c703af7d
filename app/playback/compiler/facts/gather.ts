import type { AnyNode } from "acorn";
import type { Facts, Landmark } from "../../../../sandbox/protocol/facts";
import type { Outline } from "../outline";
import type { Rewriting } from "../rewriting";
import { Branches } from "./branches";
import { markDraws } from "./draws";
import { Excerpts, markClosures } from "./excerpts";
import { findFlags, findTimers } from "./flags";
import { findLazyCode } from "./lazy-code";
import { findLocals } from "./locals";
import { Makers } from "./makers";
import { findSources } from "./sources";
import { StartFinder } from "./starting";
import { Survey } from "./survey";
import { fieldUsage } from "./usage";
import { announceAssignments, findVariables, setUpFunctions, stateKeys } from "./variables";
import { findWrites } from "./writes";

interface Gathered {
  facts: Facts;
  draws: Landmark[];
  /** Code that must come before the module's own. */
  header: string;
  /** The code of the accessors for the top level's variables. */
  accessors: string;
  /** Code that must come first in a function's body. */
  prologues: Map<AnyNode, string>;
  /** Each class's index among the makers. */
  classes: Map<AnyNode, number>;
}

/** Reads what a swap needs to know of a file, and adds the hooks that go with it. None of those changes chance or `keep`. */
export function gatherFacts(outline: Outline, rewriting: Rewriting): Gathered {
  const survey = new Survey(outline, rewriting);
  const setUps = setUpFunctions(survey);
  const accessors = findVariables(survey, setUps);
  // Where several wrap one expression, the first is the innermost. An excerpt must take in all but a branch's note.
  const draws = markDraws(survey);
  announceAssignments(survey);
  const excerpts = new Excerpts(survey);
  const closures = markClosures(survey, excerpts, setUps);
  const makers = new Makers(survey, excerpts);
  const branches = new Branches(survey);
  const starts = new StartFinder(survey);

  const facts: Facts = {
    variables: [...survey.variables.values()],
    stateKeys: stateKeys(survey),
    locals: findLocals(survey, branches),
    fields: fieldUsage(survey),
    branches: branches.list(),
    sources: findSources(survey, branches, starts),
    writes: findWrites(survey, branches),
    flags: findFlags(survey, starts, setUps),
    timers: findTimers(survey),
    lazyCode: findLazyCode(survey, branches, starts),
    closures,
    makers: makers.all,
    excerpts: excerpts.all,
    mentionsNaN: outline.unknown.some(({ name }) => name === "NaN"),
  };
  return {
    facts,
    header: branches.declarations(),
    draws,
    accessors,
    prologues: survey.prologues,
    classes: makers.indexes,
  };
}
