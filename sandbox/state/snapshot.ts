import { type Contents, isObject, kindOf, read, sameShape, write } from "./contents";

export interface Reach {
  /** The data objects that the value leads to, itself included. */
  objects: Set<object>;
  /** The functions and live resources among their values. */
  others: object[];
}

/** The contents that some objects had at one moment. */
export class Snapshot {
  readonly contents = new Map<object, Contents>();

  /** Walks from `root` through recorded contents, and records those of objects that are new to it. */
  reach(root: unknown, stopAt?: (object: object) => boolean): Reach {
    const objects = new Set<object>();
    const others: object[] = [];
    const visit = (value: unknown): void => {
      if (!isObject(value) || objects.has(value) || stopAt?.(value)) return;
      if (!this.contents.has(value)) {
        const kind = kindOf(value);
        if (!kind) return void others.push(value);
        this.contents.set(value, read(value, kind));
      }
      objects.add(value);
    };
    visit(root);
    for (const object of objects) this.contents.get(object)!.values.forEach(visit);
    return { objects, others };
  }

  restore(objects: Iterable<object> = this.contents.keys()): void {
    for (const object of objects) write(object, this.contents.get(object)!);
  }

  /** If two recorded values are equal, sharing and cycles included: which of theirs is which of ours. */
  match(ours: unknown, other: Snapshot, theirs: unknown): Map<object, object> | undefined {
    const twins = new Map<object, object>();
    const taken = new Set<object>();
    const pair = (a: unknown, b: unknown): boolean => {
      if (!isObject(a) || !isObject(b)) return Object.is(a, b);
      if (twins.has(a) || taken.has(b)) return twins.get(a) === b;
      twins.set(a, b);
      taken.add(b);
      return true;
    };

    if (!pair(ours, theirs)) return undefined;
    for (const [a, b] of twins) {
      const left = this.contents.get(a);
      const right = other.contents.get(b);
      if (!left || !right || !sameShape(left, right)) return undefined;
      // The order in which an object's keys are written is no edit.
      const reordered = left.keys.some((key, index) => key !== right.keys[index]);
      const indexes = reordered ? new Map(right.keys.map((key, index) => [key, index])) : undefined;
      for (let index = 0; index < left.values.length; index++) {
        const theirIndex = indexes && index < left.keys.length ? indexes.get(left.keys[index]!) : index;
        if (theirIndex === undefined || !pair(left.values[index], right.values[theirIndex])) return undefined;
      }
    }
    return twins;
  }
}
