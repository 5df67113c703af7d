import type { Accessor, CompiledModule } from "../protocol/program";
import type { PieceSource } from "./run-state";

export interface EvaluatedModule {
  script: { file: string; module: CompiledModule };
  accessors: Accessor[];
}

/** Where a run keeps state: the keys of `withState` first, then each file's top-level variables. */
export function pieceSources(modules: EvaluatedModule[], holders: readonly object[]): PieceSource[] {
  const written = modules.flatMap(({ script }) =>
    script.module.stateKeys.map((key) => ({ ...key, file: script.file })),
  );

  const keys = holders.flatMap((holder, index) =>
    Object.keys(holder).map((key): PieceSource => {
      const declaration = written.find(({ name }) => name === key);
      return {
        ...declaration,
        id: `state ${index} ${key}`,
        name: `state.${key}`,
        fresh: declaration?.fresh ?? false,
        ...accessTo(holder, key),
      };
    }),
  );

  const variables = modules.flatMap(({ script: { file, module }, accessors }) =>
    accessors.map(([get, set], index): PieceSource => {
      const { name, fresh, line, column } = module.variables[index]!;
      return { id: `file ${file} ${name}`, name, fresh, file, line, column, get, set };
    }),
  );
  return [...keys, ...variables];
}

/** A getter in the state is a function like any other: it is not called, and not carried. */
function accessTo(holder: object, key: string): Pick<PieceSource, "get" | "set"> {
  const property = Object.getOwnPropertyDescriptor(holder, key)!;
  if (!("value" in property)) return { get: () => property.get ?? property.set };
  return { get: () => Reflect.get(holder, key) as unknown, set: (value) => Reflect.set(holder, key, value) };
}
