import type { CodeHome } from "../../linking/inquiry";
import type { Variable } from "../../protocol/facts";
import type { StatePiece } from "../../protocol/reports";
import { valueOf } from "./closures";

/** A variable, a function, a class or a key of `withState`. */
export interface Piece extends Pick<StatePiece, "id" | "name" | "file" | "line" | "column"> {
  role: Exclude<Variable["role"], "given">;
  fresh: boolean;
  /** Whether it is likely to be another name for something that a different piece holds. */
  isAlias: boolean;
  /** Missing for a key. */
  variable?: Variable;
  /** Its value when set-up ended. */
  start: unknown;
  get(): unknown;
  /** Only a variable has one. */
  set?(value: unknown): void;
}

export const KEY_PREFIX = "state.";

export const idOf = (file: string, { scope, name }: Variable): string =>
  `file ${file} ${scope > 0 ? `setup ${scope} ` : ""}${name}`;

/** The name that a variable or a field would have. */
export const bareNameOf = ({ name }: Pick<Piece, "name">): string =>
  name.startsWith(KEY_PREFIX) ? name.slice(KEY_PREFIX.length) : name;

function keysOf(homes: CodeHome[], holders: readonly object[]): Piece[] {
  const written = homes.flatMap(({ script }) =>
    script.facts.stateKeys.map((key) => ({ ...key, file: script.file })),
  );
  return holders.flatMap((holder, index) =>
    Object.entries(Object.getOwnPropertyDescriptors(holder)).flatMap(([key, property]): Piece[] => {
      // A getter is code, and is not called.
      if (!("value" in property)) return [];
      const declaration = written.find(({ name }) => name === key);
      const piece: Piece = {
        ...declaration,
        id: `state ${index} ${key}`,
        name: KEY_PREFIX + key,
        role: "variable",
        fresh: declaration?.fresh ?? false,
        isAlias: false,
        start: property.value,
        get: () => Reflect.get(holder, key) as unknown,
        set: (value) => Reflect.set(holder, key, value),
      };
      return [piece];
    }),
  );
}

function variablesOf({ script: { file, facts }, accessors }: CodeHome): Piece[] {
  return facts.variables.flatMap((variable, index): Piece[] => {
    const { name, role, fresh, isAlias, line, column } = variable;
    const [read, write] = accessors[index] ?? [];
    if (!read || role === "given") return [];
    const get = (): unknown => valueOf(read);
    // A `setup` that returned early has left its later variables without a place for a value.
    const set = role === "variable" ? (value: unknown) => void valueOf(() => write!(value)) : undefined;
    return [
      {
        id: idOf(file, variable),
        name,
        role,
        fresh,
        isAlias,
        variable,
        file,
        line,
        column,
        start: get(),
        get,
        set,
      },
    ];
  });
}

/** Where a run keeps state, as its set-up ends: the keys of `withState` first, then each file's variables. */
export function findPieces(homes: CodeHome[], holders: readonly object[]): Piece[] {
  return [...keysOf(homes, holders), ...homes.flatMap(variablesOf)];
}
