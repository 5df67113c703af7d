import type { CodeHome } from "../../linking/inquiry";
import type { Field } from "../../protocol/facts";
import { type Accessor, PRIVATE_PREFIX } from "../../protocol/program";
import type { Edit } from "../edits/edit";
import { classOf } from "../values/classes";
import { isObject, type Key } from "../values/contents";
import type { Reading } from "../values/snapshot";
import { evaluateExcerpt } from "./evaluate-excerpt";

type Fields = Map<Key, { home: CodeHome; field: Field }>;

/** Changes one field of an object, and says whether it did. */
interface Update {
  key: Key;
  apply(object: object): boolean;
  isEdit: boolean;
}

const keyOf = (name: string): Key => (name.startsWith(PRIVATE_PREFIX) ? Symbol.for(name) : name);

/** A field's first value. With no object, the constructor's parameters have their usual values. */
function initialOf(home: CodeHome, { excerpt, parameters }: Field, object?: object): unknown {
  const locals = home.script.facts.excerpts[excerpt]!.locals.map(({ name }): Accessor => {
    if (name === "this") return [() => object];
    const { field, excerpt: usual } = parameters[name]!;
    const isStored = object !== undefined && field !== undefined && Object.hasOwn(object, keyOf(field));
    let value: unknown = isStored ? Reflect.get(object, keyOf(field)) : evaluateExcerpt(home, usual!, []);
    return [() => value, (next) => void (value = next)];
  });
  return evaluateExcerpt(home, excerpt, locals);
}

/** The sketch's own code runs here. If it fails, the field stays as it is, and the first frame shows whether that matters. */
function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function fieldsOf(home: CodeHome, maker: number, into: Fields = new Map()): Fields {
  for (const field of home.script.facts.makers[maker]!.fields) into.set(keyOf(field.key), { home, field });
  return into;
}

function fieldsOfClass(prototype: object | null): Fields {
  const written = classOf(prototype)?.written;
  if (!written) return new Map();
  return fieldsOf(
    written.home,
    written.maker,
    fieldsOfClass(Object.getPrototypeOf(prototype) as object | null),
  );
}

/** Gives the objects that were made while playing the fields that their class or their literal has gained or changed. */
export class NewerFields {
  readonly #ofClasses = new Map<object | null, Update[]>();
  readonly #ofKeys = new Map<readonly Key[], Update[]>();
  #literals?: { keys: string[]; updates: Update[] }[];

  constructor(private readonly edit: Edit) {}

  /** What is to be done to an object that was read so, and now has that prototype. */
  updatesFor({ kind, prototype, keys }: Reading, successor: object | null): Update[] {
    if (prototype !== successor) {
      if (!this.#ofClasses.has(prototype))
        this.#ofClasses.set(prototype, this.#compare(fieldsOfClass(prototype), fieldsOfClass(successor)));
      return this.#ofClasses.get(prototype)!;
    }
    if (kind !== "object" || prototype !== Object.prototype) return [];
    if (!this.#ofKeys.has(keys)) this.#ofKeys.set(keys, this.#ofLiteralWith(keys));
    return this.#ofKeys.get(keys)!;
  }

  /** A plain object does not say which literal made it. The one with the most of its keys, in order, is taken. */
  #ofLiteralWith(keys: readonly Key[]): Update[] {
    this.#literals ??= this.edit.literals().map(([old, next]) => ({
      keys: old.mark.keys!,
      updates: next ? this.#compare(fieldsOf(old.home, old.index), fieldsOf(next.home, next.index)) : [],
    }));
    const likely = this.#literals.filter((literal) =>
      literal.keys.every((key, index) => key === keys[index]),
    );
    const most = Math.max(...likely.map((literal) => literal.keys.length));
    return likely.filter((literal) => literal.keys.length === most).flatMap(({ updates }) => updates);
  }

  #compare(oldFields: Fields, nextFields: Fields): Update[] {
    const before: Fields = new Map([...oldFields].map(([key, field]) => [this.edit.renames.key(key), field]));
    return [...nextFields].flatMap(([key, { home, field }]): Update[] => {
      const old = before.get(key);
      const set = (object: object): boolean =>
        attempt(() => Reflect.set(object, key, initialOf(home, field, object))) ?? false;
      if (field.kind === "bound")
        return [
          { key, isEdit: false, apply: (object) => Reflect.deleteProperty(object, key) && set(object) },
        ];
      if (!old)
        return [
          {
            key,
            isEdit: true,
            apply: (object) =>
              Object.getOwnPropertyDescriptor(object, key)?.value === undefined && set(object),
          },
        ];
      if (field.kind !== "steady" || old.field.kind !== "steady") return [];
      // It changes only where playing has left it as it was made.
      const [from, to] = [
        attempt(() => initialOf(old.home, old.field)),
        attempt(() => initialOf(home, field)),
      ];
      if (Object.is(from, to) || isObject(from) || to === undefined) return [];
      return [
        {
          key,
          isEdit: true,
          apply: (object) => Object.is(Reflect.get(object, key), from) && Reflect.set(object, key, to),
        },
      ];
    });
  }
}
