import type { CodeHome } from "../../linking/inquiry";
import type { Accessor } from "../../protocol/program";
import { valueOf } from "../values/closures";

/** Evaluates one of a file's excerpts among that run's variables. `locals` go with those of the excerpt. */
export function evaluateExcerpt(home: CodeHome, index: number, locals: Accessor[]): unknown {
  const { facts } = home.script;
  const excerpt = facts.excerpts[index]!;
  const names = [
    ...excerpt.variables.map((variable) => {
      const { local: name, isAssigned } = facts.variables[variable]!;
      return { name, isAssigned, accessor: home.accessors[variable] };
    }),
    ...excerpt.locals.map((local, place) => ({ ...local, accessor: locals[place] })),
  ];

  // A name that is looked up in the scope is slow, so only those that can change are.
  const scope = Object.create(null) as object;
  const constants = new Map<string, unknown>();
  for (const { name, isAssigned, accessor: [get, set] = [] } of names) {
    if (isAssigned) Object.defineProperty(scope, name, { get, set });
    else constants.set(name, valueOf(get));
  }
  const self = constants.get("this");
  constants.delete("this");
  const evaluate = home.script.excerpt(
    index,
    [...constants.keys()],
    names.some(({ isAssigned }) => isAssigned),
  );
  return evaluate(scope).call(self, home, home.math, ...constants.values());
}
