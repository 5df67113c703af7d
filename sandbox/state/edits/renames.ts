import type { Usage } from "../../protocol/facts";
import { groupBy } from "../../protocol/group-by";
import { PRIVATE_PREFIX } from "../../protocol/program";
import type { Key } from "../values/contents";
import { bareNameOf, KEY_PREFIX, type Piece } from "../values/pieces";
import type { RunCode } from "./run-code";

/** How much of their uses two names share, from 0 to 1. */
function likenessOf({ uses: ours }: Usage, { uses: theirs }: Usage): number {
  const shared = ours.filter((use) => theirs.includes(use)).length;
  return shared / Math.max(1, ours.length, theirs.length);
}

/** Pairs those that are more like each other than like any other, and at least half alike. */
function bestMatches<Item>(
  gone: Item[],
  added: Item[],
  likeness: (old: Item, next: Item) => number,
): [Item, Item][] {
  return gone.flatMap((old): [Item, Item][] => {
    const scores = added.map((next) => likeness(old, next));
    const best = Math.max(0, ...scores);
    const next = added[scores.indexOf(best)]!;
    const isOnly =
      best >= 0.5 &&
      scores.indexOf(best) === scores.lastIndexOf(best) &&
      gone.every((other) => other === old || likeness(other, next) < best);
    return isOnly ? [[old, next]] : [];
  });
}

function likenessOfPieces({ variable: old }: Piece, { variable: next }: Piece): number {
  if (!old || !next || (old.role === "code") !== (next.role === "code")) return 0;
  const uses = old.uses.length + next.uses.length === 0 ? 0.5 : likenessOf(old, next);
  // With another declaration as well, little else may have changed.
  if (old.outline !== next.outline)
    return old.role === "code" || (uses === 1 && old.uses.length > 1) ? 0.9 * uses : 0;
  // Names that are used alike, such as x and y, are told apart by their lines.
  return (
    uses +
    (uses > 0 && old.line === next.line ? 0.01 : 0) +
    (uses > 0 && old.column === next.column ? 0.001 : 0)
  );
}

/** Which piece, class and field of the last run each of the new run's is. */
export class Renames {
  /** Maps a new piece to the one that it was. */
  readonly before = new Map<Piece, Piece>();
  /** The last run's pieces that have no successor. */
  readonly gone: Piece[];
  readonly #names = new Map<string, string>();
  readonly #fields = new Map<string, string>();

  constructor(old: { pieces: Piece[]; code: RunCode }, next: { pieces: Piece[]; code: RunCode }) {
    const [oldFields, nextFields] = [old.code.all("fields"), next.code.all("fields")];
    const lacking = (fields: Usage[], others: Usage[]): Usage[] => {
      const names = new Set(others.map(({ name }) => name));
      return fields.filter(({ name }) => !names.has(name));
    };
    for (const [from, to] of bestMatches(
      lacking(oldFields, nextFields),
      lacking(nextFields, oldFields),
      likenessOf,
    ))
      this.#fields.set(from.name, to.name);

    const [gone, added] = [new Set(old.pieces), new Set(next.pieces)];
    const match = (from: Piece, to: Piece): void => {
      this.before.set(to, from);
      if (from.name !== to.name) this.#names.set(from.name, to.name);
      gone.delete(from);
      added.delete(to);
    };
    const matchBy = (oldKey: (piece: Piece) => string, nextKey = oldKey): void => {
      const candidates = groupBy(added, nextKey);
      for (const [key, [from, ...others]] of groupBy(gone, oldKey)) {
        const found = candidates.get(key);
        if (others.length === 0 && found?.length === 1) match(from!, found[0]!);
      }
    };
    matchBy(({ id }) => id);
    matchBy(bareNameOf);
    matchBy(
      (piece) => (piece.variable ? piece.id : KEY_PREFIX + String(this.key(bareNameOf(piece)))),
      ({ name }) => name,
    );
    for (const [from, to] of bestMatches([...gone], [...added], likenessOfPieces)) match(from, to);
    this.gone = [...gone];
  }

  get hasAny(): boolean {
    return this.#fields.size + this.#names.size > 0;
  }

  /** What a variable, a function or a class is called now. */
  readonly name = (name: string): string => this.#names.get(name) ?? name;

  /** What a variable or a field is called now. */
  readonly anyName = (name: string): string => this.#names.get(name) ?? this.#fields.get(name) ?? name;

  /** What a field is called now. A private one has its class's name in it. */
  readonly key = (key: Key): Key => {
    if (typeof key === "string") return this.#fields.get(key) ?? key;
    const [, owner = "", member = ""] =
      /^(.+?)\$(.*)$/.exec(key.description!.slice(PRIVATE_PREFIX.length)) ?? [];
    const field = this.#fields.get(`#${member}`)?.slice(1) ?? member;
    return owner ? Symbol.for(`${PRIVATE_PREFIX}${this.name(owner)}$${field}`) : key;
  };
}
