import { ancestor } from "acorn-walk";
import {
  type CompiledModule,
  type Declaration,
  HOOKS,
  type Literals,
  type Site,
} from "../../../../sandbox/protocol/program";
import { advise } from "../mistakes/advise";
import { Rewriting } from "../rewriting";
import { classHooks } from "./classes";
import { ACTIVATION, guardChecks } from "./guard-checks";
import { literalPlaces } from "./literals";
import { moduleExpressions, unlink } from "./modules";
import { stateKeys, topLevelVariables } from "./state-declarations";

/** Turns esbuild's JavaScript for one file into a function that the sandbox can link, guard and swap. */
export function instrument(source: string, javascript: string, mappings: string): CompiledModule {
  const rewriting = new Rewriting(source, javascript, mappings);
  const program = rewriting.parse();
  const sites: Site[] = [{ kind: "function", line: 1, column: 1 }];
  const keys: Declaration[] = [];
  const literals: Literals = { strings: [], containers: [] };
  const preamble = new Set<string>();

  const { imports, declarations, linkArguments, exported } = unlink(program, rewriting);
  ancestor(program, {
    ...guardChecks(rewriting, sites),
    ...classHooks(rewriting, preamble),
    ...moduleExpressions(rewriting, exported),
    ...stateKeys(rewriting, keys),
    ...literalPlaces(rewriting, literals),
  });

  // esbuild's own helpers are variables too.
  const variables = topLevelVariables(program, rewriting).filter(({ name }) => source.includes(name));
  const accessors = variables.map(({ name, constant }) =>
    constant ? `[()=>${name}]` : `[()=>${name},(${HOOKS}$value)=>{${name}=${HOOKS}$value}]`,
  );

  rewriting.text
    .prepend(
      `(function(${HOOKS},Math){"use strict";${[...preamble].join("")}return async()=>{` +
        `const ${ACTIVATION}=${HOOKS}.enter(0);${declarations}` +
        `${HOOKS}.resume(${ACTIVATION},await ${HOOKS}.link(${linkArguments}));\n`,
    )
    .append(`\n;${HOOKS}.expose([${accessors.join()}])}})`);

  return {
    source,
    code: rewriting.text.toString(),
    mappings: [rewriting.text.generateMap({ hires: "boundary" }).mappings, mappings],
    sites,
    imports,
    variables,
    stateKeys: keys,
    literals,
    advice: advise(source, program, rewriting),
  };
}
