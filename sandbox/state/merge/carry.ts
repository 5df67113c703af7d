import type { Notice } from "../../protocol/reports";
import type { Edit } from "../edits/edit";
import { classOf } from "../values/classes";
import { blank, isObject, isReference, itemsOf, type Key, type Reference, write } from "../values/contents";
import { bareNameOf, type Piece } from "../values/pieces";
import type { Reading } from "../values/snapshot";
import { isObject3D } from "../values/three-values";
import { applyWrite } from "./apply-writes";
import { type LiveHost, LiveState } from "./live-state";
import { NewerFields } from "./newer-fields";
import { newerClosure, newerMember } from "./newer-functions";
import { labelOf, Outcomes } from "./outcomes";
import type { Pairing } from "./pairing";
import type { StartingState } from "./starting-state";
import { TwinMerge } from "./twin-merge";

/** All that can be worked out before the swap, from the two set-ups alone. */
export interface Plan {
  readonly old: StartingState;
  readonly next: StartingState;
  readonly edit: Edit;
  readonly pairing: Pairing;
}

/** A live object whose contents are still to be carried. */
interface Job {
  live: Reading;
  piece: Piece | undefined;
}

/** What has a state of its own that nothing can read. */
const UNREADABLE = /^\[object (\w*Generator|.* Iterator|WeakMap|WeakSet)\]$/;

/**
 * Carries live state into a new run.
 *
 * An object that both set-ups made has a twin in the new run, into which the merge is written. An object that was made
 * while playing moves over as it is, pointed at the twins and given the new version of its code.
 */
export class Carry {
  readonly outcomes = new Outcomes();
  readonly #live: LiveState;
  readonly #merge: TwinMerge;
  readonly #fields: NewerFields;
  readonly #afresh: Map<Piece | undefined, Notice | undefined>;
  /** By the number of a live object: what it is in the new run. */
  readonly #results: unknown[] = [];
  readonly #jobs: Job[] = [];
  /** The objects that were made while playing, and have yet to get their new fields. */
  readonly #moved: Job[] = [];

  /** The `blockers` start afresh because the new code fails with them, and the `reset` ones because the user says so. */
  constructor(
    private readonly plan: Plan,
    private readonly host: LiveHost,
    blockers: Piece[],
    reset: Piece[],
  ) {
    const { old, next, edit, pairing } = plan;
    const { before } = edit.renames;
    const { outcomes } = this;
    const matched = next.pieces.filter((piece) => before.has(piece) && !piece.fresh);
    const live = new LiveState(
      old,
      pairing,
      matched.map((piece) => before.get(piece)!),
      edit.mayMeanNaN,
      host,
    );
    this.#live = live;
    this.#fields = new NewerFields(edit);
    this.#merge = new TwinMerge({
      edit,
      pairing,
      live,
      outcomes,
      oldStarting: old.starting,
      carry: this.#carry,
    });
    this.#afresh = this.#findAfresh(matched, blockers);
    for (const piece of reset) {
      this.#afresh.set(piece, undefined);
      outcomes.of(piece).fate = "reset";
    }

    const carried = matched.filter((piece) => !this.#afresh.has(piece));
    const valueOf = (piece: Piece): unknown =>
      this.#merge.value(before.get(piece)!.start, before.get(piece)!.get(), piece.start, { piece });
    for (const piece of carried) {
      const { kind, object } = next.starting.get(piece.start) ?? {};
      outcomes.of(piece).fate =
        kind === "opaque" && isObject(object) && !old.starting.get(object) ? "resource" : "carried";
      valueOf(piece);
    }
    for (const holder of old.holders) this.#carry(holder, undefined);
    this.#work();
    // Variables are read again, since a pattern's function may have changed them meanwhile.
    for (const piece of carried) piece.set?.(valueOf(piece));
    this.#work();
    for (const statement of edit.newWrites) applyWrite(next, statement, outcomes);
    this.#noteLosses();
  }

  /** Gives the objects that were made while playing their new fields. It runs the sketch's code, which may read any variable. */
  updateFields(): void {
    for (const { live, piece } of this.#moved.splice(0)) {
      const object = this.#results[live.number] as object;
      for (const { key, apply, isEdit } of this.#fields.updatesFor(
        live,
        Object.getPrototypeOf(object) as object | null,
      ))
        if (apply(object) && isEdit) this.outcomes.took(piece, labelOf([null, key]), false);
      if (object !== live.object) (Object.isFrozen(live.object) ? Object.freeze : Object.seal)(object);
      this.host.onProgress?.();
    }
  }

  /** Points a value that outlives the last run, such as an object's props, at the carried state. */
  readonly translate = <Value>(value: Value): Value => {
    const carried = this.#carry(value, undefined) as Value;
    this.#work();
    this.updateFields();
    return carried;
  };

  /** Call it after the first frame. It notes the edits that did not run there, because carried state stood in their way. */
  noteHiddenEdits(): void {
    const { edit, next } = this.plan;
    for (const { pieces, hasRun } of edit.hidden) {
      const outcomes = next.pieces
        .filter(({ name }) => pieces.includes(name))
        .map((piece) => this.outcomes.of(piece));
      if (hasRun() || outcomes.some(({ fields }) => fields.size > 0)) continue;
      for (const outcome of outcomes) if (outcome.hasMoved) outcome.notice = "hides";
    }
  }

  /** Puts the last run's objects back as they were. */
  undo(): void {
    this.#live.snapshot.restore(undefined, this.host.onProgress);
  }

  #findAfresh(matched: Piece[], blockers: Piece[]): Map<Piece | undefined, Notice | undefined> {
    const { edit, next } = this.plan;
    const afresh = new Map<Piece | undefined, Notice | undefined>();
    const restart = (names: string[], notice: Notice): void => {
      for (const piece of matched) if (names.includes(piece.name)) afresh.set(piece, notice);
    };
    // What the code behind a flag has added would be there twice, once that code runs again.
    for (const piece of matched) {
      const { start, get } = edit.renames.before.get(piece)!;
      const flags = Object.is(start, get())
        ? []
        : edit.flags.raisedBy(bareNameOf(piece), get(), this.#live.endedNames);
      for (const { fills } of flags) restart(fills.map(edit.renames.name), "flag");
    }
    for (const { pieces, startsResource } of edit.hidden) if (startsResource) restart(pieces, "remade");
    for (const piece of blockers) afresh.set(piece, "blocked");
    for (const piece of next.pieces) if (piece.fresh) afresh.set(piece, undefined);
    return afresh;
  }

  readonly #carry = (value: unknown, piece: Piece | undefined): unknown => {
    if (!isReference(value)) return value;
    const live = this.#live.snapshot.record(value);
    const known = this.#results[live.number];
    if (known) return known;
    const twin = this.#live.twinOf(live);
    // It is set first, since a closure may lead back to itself.
    this.#results[live.number] = twin?.next.object ?? value;
    if (live.kind !== "opaque" && !(twin && this.#afresh.has(twin.piece))) this.#jobs.push({ live, piece });
    return twin ? twin.next.object : (this.#results[live.number] = this.#successorOf(live, piece));
  };

  /** What an object that was made while playing becomes. That is itself, unless it is code or frozen. */
  #successorOf(live: Reading, piece: Piece | undefined): unknown {
    const { edit, next } = this.plan;
    const { object, kind, closure, prototype, values } = live;
    if (closure) {
      const { code, isStuck, isEdited } = newerClosure(live, closure, edit, (value) =>
        this.#carry(value, piece),
      );
      if (isStuck && edit.old.code.homes.includes(closure.home)) this.outcomes.lost(piece, "old code", false);
      if (isEdited) this.outcomes.took(piece, labelOf([null, (object as () => unknown).name || null]), false);
      return code;
    }
    if (kind === "function") return newerMember(object as object, edit, next.classes) ?? object;
    const mayChange = classOf(prototype) !== undefined || values.some(isReference);
    if (kind === "opaque" || kind === "three" || Object.isExtensible(object) || !mayChange) return object;
    return Object.setPrototypeOf(blank(live), prototype);
  }

  #work(): void {
    for (const job of this.#jobs) {
      const twin = this.#live.twinOf(job.live);
      if (!twin) this.#move(job);
      else if (this.plan.next.holders.includes(twin.next.object as object))
        this.#addLateKeys(job.live, twin.old, twin.next.object);
      else this.#merge.object(twin, job.live);
      this.host.onProgress?.();
    }
    this.#jobs.length = 0;
  }

  /** The keys that `withState` was given are pieces. Those that were added to it while playing go on too. */
  #addLateKeys(live: Reading, old: Reading, holder: Reference): void {
    live.keys.forEach((key, index) => {
      const isLate = !old.keys.includes(key) && !Object.hasOwn(holder as object, key);
      if (isLate && !this.#live.spoilageOf(live.values[index]))
        Reflect.set(holder as object, key, this.#carry(live.values[index], undefined));
    });
  }

  #move(job: Job): void {
    const { live, piece } = job;
    const { edit, next } = this.plan;
    const { object, kind, keys } = live;
    if (kind === "typed") return;
    const carry = (value: unknown): unknown => this.#carry(value, piece);
    const items = itemsOf(live);
    const isSound = (_: unknown, index: number): boolean =>
      !this.#live.spoilageOf(items[index & ~1]) && !this.#live.spoilageOf(items[index | 1]);
    const carried = kind === "map" ? items.filter(isSound).map(carry) : this.#merge.carryItems(items, piece);
    if (carried.length < items.length && kind === "map") this.outcomes.lost(piece, "ended", false);

    const values = live.values.slice(0, keys.length).map(carry).concat(carried);
    const prototype =
      kind === "function" ? live.prototype : next.classes.successorOf(live.prototype, edit.renames.name);
    const renamed: readonly Key[] = edit.renames.hasAny ? keys.map(edit.renames.key) : keys;
    // A function's variables stay with the old function, and the new one shares them.
    const target = kind === "function" ? object : (this.#results[live.number] as object);
    const isSame =
      target === object &&
      prototype === live.prototype &&
      renamed === keys &&
      values.length === live.values.length;
    if (!isSame || values.some((value, index) => !Object.is(value, live.values[index])))
      write(target, { kind, prototype, keys: renamed, values });
    if (kind !== "function") this.#moved.push(job);
    if (kind === "three") this.#rehome(object, piece);
  }

  /** Puts a three.js object that was spawned into the last run's scene into the new run's. */
  #rehome(object: Reference, piece: Piece | undefined): void {
    if (!isObject3D(object)) return;
    const { top, twin } = this.#live.homeOf(object);
    if (!twin || !isObject3D(twin.next.object)) return;
    this.#live.snapshot.record(top.parent!);
    this.#carry(top, piece);
    twin.next.object.add(top);
  }

  #noteLosses(): void {
    const { edit, next, pairing } = this.plan;
    const { outcomes } = this;
    for (const [piece, notice] of this.#afresh) if (notice) outcomes.lost(piece, notice, true);
    const reached = new Set<unknown>();
    for (const { old, next: made, piece, parent, differs } of pairing.twins) {
      if (this.#afresh.has(piece)) continue;
      if (made.kind === "opaque" && UNREADABLE.test(Object.prototype.toString.call(made.object)))
        outcomes.lost(piece, "unreadable", !parent);
      if (!differs || edit.noise.isAll || !piece || edit.noise.explains(bareNameOf(piece))) continue;
      // The edit was made to objects that playing has dropped.
      if (reached.size === 0) for (const result of this.#results) reached.add(result);
      const outcome = outcomes.of(piece);
      if (
        old.kind === "object" &&
        !reached.has(made.object) &&
        outcome.fate === "carried" &&
        outcome.fields.size === 0
      )
        outcome.notice ??= "hides";
    }
    // A new variable that is declared as a lost one was may be that one under another name.
    const lost = edit.renames.gone.filter(
      ({ role, start, get }) => role === "variable" && !Object.is(start, get()),
    );
    for (const piece of next.pieces) {
      const isAlike =
        piece.role === "variable" &&
        lost.some(({ variable }) => variable?.outline === piece.variable?.outline);
      if (isAlike && outcomes.of(piece).fate === "new") outcomes.of(piece).notice = "unmatched";
    }
  }
}
