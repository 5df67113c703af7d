import { ancestor } from "acorn-walk";
import { type CompiledModule, HOOKS, type Literals, type Site } from "../../../../sandbox/protocol/program";
import { gatherFacts } from "../facts/gather";
import { advise } from "../mistakes/advise";
import { Outline } from "../outline";
import { Rewriting } from "../rewriting";
import { classHooks } from "./classes";
import { ACTIVATION, guardChecks } from "./guard-checks";
import { impliedImport } from "./implied-imports";
import { literalPlaces } from "./literals";
import { moduleExpressions, unlink } from "./modules";

/** Turns esbuild's JavaScript for one file into a function that the sandbox can link, guard and swap. */
export function instrument(source: string, javascript: string, mappings: string): CompiledModule {
  const rewriting = new Rewriting(source, javascript, mappings);
  const program = rewriting.parse();
  const outline = new Outline(program);
  const implied = impliedImport(source, outline);
  // At the end, it moves nothing that the source map knows.
  if (implied) return instrument(source, javascript + implied, mappings);

  const sites: Site[] = [{ kind: "function", line: 1, column: 1 }];
  const literals: Literals = { strings: [], containers: [] };
  const preamble = new Set<string>();

  const { imports, declarations, linkArguments, exported } = unlink(program, rewriting);
  const { facts, header, draws, accessors, prologues, classes } = gatherFacts(outline, rewriting);
  ancestor(program, {
    ...guardChecks(rewriting, sites, prologues),
    ...classHooks(rewriting, preamble, classes),
    ...moduleExpressions(rewriting, exported),
    ...literalPlaces(rewriting, literals),
  });
  rewriting.applyWraps();

  const symbols = [...preamble].join("");
  rewriting.text
    .prepend(
      `(function(${HOOKS},Math){"use strict";${symbols}${header}return async()=>{` +
        `const ${ACTIVATION}=${HOOKS}.enter(0);${declarations}` +
        `${HOOKS}.resume(${ACTIVATION},await ${HOOKS}.link(${linkArguments}));\n`,
    )
    .append(`\n;${HOOKS}.expose(${accessors})}})`);

  return {
    source,
    code: rewriting.text.toString(),
    mappings: [rewriting.text.generateMap({ hires: "boundary" }).mappings, mappings],
    sites,
    imports,
    facts: JSON.stringify(facts),
    draws,
    preamble: symbols,
    literals,
    advice: advise(source, outline, rewriting),
  };
}
