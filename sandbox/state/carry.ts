import { classNameOf } from "./classes";
import { blank, isObject, kindOf, write } from "./contents";
import { isInPassingScene, selectedElements } from "./layer-contents";
import type { Piece, PreviousState, RunState } from "./run-state";
import { Snapshot } from "./snapshot";

/**
 * Carries live state into a new run, and can take that back.
 *
 * An object that both set-ups made has a twin in the new run, and its live contents are written into
 * that twin: so every alias that the new set-up took sees them. An object made since then moves over
 * as it is, pointed at the twins and given the new version of its class.
 */
export class Carry {
  readonly #twins = new Map<object, object>();
  readonly #taken = new Set<object>();
  /** The previous run's objects as they were, which is also the way back. */
  readonly #live = new Snapshot();
  readonly #moved = new Set<object>();
  readonly #holders: Map<object, object | undefined>;

  /** `endsWithRun` tells a resource that goes with the previous run, and so must not be handed on. */
  constructor(
    previous: PreviousState | undefined,
    private readonly next: RunState,
    endsWithRun: (resource: object) => boolean,
  ) {
    this.#holders = new Map(previous?.holders.map((holder, index) => [holder, next.holders[index]]));
    const carried: { piece: Piece; value: unknown; objects: Set<object> }[] = [];

    const ends = (resource: object): boolean =>
      endsWithRun(resource) || isInPassingScene(resource) || selectedElements(resource).some(endsWithRun);

    for (const piece of next.pieces.values()) {
      const before = previous?.pieces.get(piece.id);
      piece.fate = piece.obstacle ?? (before ? "edited" : "new");
      if (!previous || !before || piece.obstacle || (before.obstacle && before.obstacle !== "fresh"))
        continue;
      const twins = previous.starting.match(before.start, next.starting, piece.start);
      if (!twins || !this.#agreesWith(twins)) continue;

      const value = before.get();
      const { objects, others } = this.#live.reach(
        value,
        (object) => this.#holders.has(object) && !twins.has(object),
      );
      piece.fate = others.some(ends) ? "resource" : "carried";
      if (piece.fate !== "carried") continue;
      for (const [old, twin] of twins) this.#pair(old, twin);
      carried.push({ piece, value, objects });
    }

    for (const { piece, value } of carried)
      this.#pairReplacement(value, piece.start, previous!.pieces.get(piece.id)!.start);
    for (const { piece, value, objects } of carried) {
      this.#move(objects);
      piece.set?.(this.#counterpart(value));
    }
  }

  /** Points a value that outlives the previous run, such as an object's props, at the carried state. */
  readonly translate = <Value>(value: Value): Value => {
    this.#move(
      this.#live.reach(value, (object) => this.#moved.has(object) || this.#holders.has(object)).objects,
    );
    return this.#counterpart(value) as Value;
  };

  undo(): void {
    this.next.rewind();
    this.#live.restore();
  }

  /** Two pieces that shared an object and no longer do, or the reverse, were edited. */
  #agreesWith(twins: Map<object, object>): boolean {
    for (const [old, twin] of twins) {
      if (this.#twins.has(old) ? this.#twins.get(old) !== twin : this.#taken.has(twin)) return false;
    }
    return true;
  }

  #pair(old: object, twin: object): void {
    this.#twins.set(old, twin);
    this.#taken.add(twin);
  }

  /** After `list = list.filter(…)`, an alias of a list that started empty is still meant to be that list. */
  #pairReplacement(value: unknown, start: unknown, oldStart: unknown): void {
    if (!isObject(value) || !isObject(start) || !isObject(oldStart)) return;
    if (this.#twins.has(value) || this.#live.contents.has(oldStart) || this.#twins.get(oldStart) !== start)
      return;
    const { kind, values, prototype } = this.next.starting.contents.get(start)!;
    if (values.length > 0 || kind === "typed" || !Object.isExtensible(start)) return;
    if (kindOf(value) !== kind || Object.getPrototypeOf(value) !== prototype) return;
    this.#twins.delete(oldStart);
    this.#pair(value, start);
  }

  #mayChange(object: object): boolean {
    const { prototype, values } = this.#live.contents.get(object)!;
    return classNameOf(prototype) !== undefined || values.some(isObject);
  }

  #counterpart(value: unknown): unknown {
    return (isObject(value) && (this.#twins.get(value) ?? this.#holders.get(value))) || value;
  }

  #move(objects: Set<object>): void {
    const pending = [...objects].filter((object) => !this.#moved.has(object));
    // What is frozen cannot take a new class or point at a twin, so it is copied.
    const frozen = pending.filter(
      (object) => !Object.isExtensible(object) && !this.#twins.has(object) && this.#mayChange(object),
    );
    for (const object of frozen) this.#pair(object, blank(this.#live.contents.get(object)!));

    for (const object of pending) {
      this.#moved.add(object);
      const contents = this.#live.contents.get(object)!;
      const target = this.#twins.get(object) ?? object;
      write(target, {
        ...contents,
        prototype:
          this.next.starting.contents.get(target)?.prototype ??
          this.next.classes.successorOf(contents.prototype),
        values: contents.values.map((value) => this.#counterpart(value)),
      });
    }
    for (const object of frozen)
      (Object.isFrozen(object) ? Object.freeze : Object.seal)(this.#twins.get(object));
  }
}
