import type * as THREE from "three";
import { methodOf } from "../values/classes";
import { localsOf, nameOfKey } from "../values/closures";
import { isGone, isMarkedResource, isReference, sameList } from "../values/contents";
import { bareNameOf, type Piece } from "../values/pieces";
import type { OnProgress } from "../values/progress";
import { selectedElements } from "../values/selected-elements";
import { type Reading, Snapshot } from "../values/snapshot";
import { isObject3D } from "../values/three-values";
import type { Pairing, Twin } from "./pairing";
import type { StartingState } from "./starting-state";

/** Why a value cannot go on: it is or holds a NaN, or something that ends with the last run. */
export type Spoilage = "nan" | "ended";

export interface LiveHost {
  /** Whether a resource ends with the last run. */
  endsWithRun(resource: object): boolean;
  readonly onProgress?: OnProgress;
}

const holdsNaN = ({ values, numbers }: Reading): boolean =>
  values.includes(NaN) || (numbers?.includes(NaN) ?? false);
const isList = ({ kind }: Reading): boolean => kind === "array" || kind === "set" || kind === "map";

/** The last run's state at the moment of the swap. */
export class LiveState {
  /** A refused run is undone from it. */
  readonly snapshot: Snapshot;
  /** The names of the variables and fields that hold something which ends with the last run. */
  readonly endedNames = new Set<string>();
  /** Maps a live object to the object of the last set-up that it has replaced. */
  readonly #replaced = new Map<Reading, Reading>();
  readonly #spoilt = new Map<Reading, Spoilage>();

  constructor(
    private readonly old: StartingState,
    private readonly pairing: Pairing,
    pieces: Piece[],
    mayMeanNaN: boolean,
    private readonly host: LiveHost,
  ) {
    this.snapshot = new Snapshot(old.starting);
    const values = pieces.map((piece) => piece.get());
    const readings = this.snapshot.reach([...values, ...old.holders], host);

    const hasNaN = readings.some(holdsNaN);
    this.#findReplacements(pieces, values, hasNaN);
    this.#findSpoilt(
      readings.filter((reading) => !this.twinOf(reading)),
      hasNaN && !mayMeanNaN,
    );
    if (this.#spoilt.size === 0) return;

    const isEnded = (value: unknown): boolean => this.spoilageOf(value) === "ended";
    pieces.forEach((piece, index) => isEnded(values[index]) && this.endedNames.add(bareNameOf(piece)));
    for (const { keys, values } of readings)
      keys.forEach((key, index) => isEnded(values[index]) && this.endedNames.add(nameOfKey(key)));
  }

  /** The object of the last set-up that a live one is, or has replaced. */
  originOf(live: Reading): Reading | undefined {
    return live.earlier ?? this.#replaced.get(live);
  }

  twinOf(live: Reading): Twin | undefined {
    return this.pairing.twinOf(this.originOf(live));
  }

  spoilageOf(value: unknown): Spoilage | undefined {
    if (Number.isNaN(value)) return "nan";
    return this.#spoilt.size > 0 && isReference(value)
      ? this.#spoilt.get(this.snapshot.get(value)!)
      : undefined;
  }

  /** For a three.js object that was made while playing: the outermost such one around it, and the twin that holds that. */
  homeOf(object: THREE.Object3D): { top: THREE.Object3D; twin?: Twin } {
    for (let top = object; ; top = top.parent) {
      const twin = this.pairing.twinOf(this.old.starting.get(top.parent));
      if (twin || !top.parent || isMarkedResource(top)) return { top, twin };
    }
  }

  /**
   * After `list = list.filter(…)` or `point = { ...point, x }`, a new object has the role of one that set-up made.
   * It is merged in that one's place if there is something to merge.
   */
  #findReplacements(pieces: Piece[], values: unknown[], hasNaN: boolean): void {
    const pending = this.snapshot.readings.filter((reading) => this.twinOf(reading));
    const replaced = new Set<Reading>();
    const consider = (start: unknown, value: unknown, isInChangedList = false): void => {
      if (start === value || !isReference(start)) return;
      const [origin, live] = [this.old.starting.get(start)!, this.snapshot.get(value)];
      if (!live || this.originOf(live) || this.snapshot.get(start) || replaced.has(origin)) return;
      if (
        live.kind !== origin.kind ||
        live.prototype !== origin.prototype ||
        live.numbers?.length !== origin.numbers?.length
      )
        return;
      if (live.kind === "opaque" || live.kind === "function" || isObject3D(value)) return;
      const twin = this.pairing.twinOf(origin);
      // The new set-up may have taken another name for a list that starts empty.
      const isNeeded =
        isInChangedList ||
        (twin && (hasNaN || twin.differsWithin || (isList(origin) && origin.values.length === 0)));
      if (!isNeeded || (twin && !Object.isExtensible(twin.next.object))) return;
      this.#replaced.set(live, origin);
      replaced.add(origin);
      if (twin) pending.push(live);
    };

    pieces.forEach(({ start }, index) => consider(start, values[index]));
    for (const live of pending) {
      const { old, differs } = this.twinOf(live)!;
      if (!old.values.some(isReference)) continue;
      const isInOrder = sameList(old.keys, live.keys);
      old.keys.forEach((key, index) =>
        consider(old.values[index], live.values[isInOrder ? index : live.keys.indexOf(key)]),
      );
      if (old.kind !== "array" || old.values.length !== live.values.length) continue;
      for (let index = old.keys.length; index < old.values.length; index++)
        consider(old.values[index], live.values[index], differs);
    }
  }

  #ends({ object, kind, closure }: Reading): boolean {
    if (typeof object === "symbol") return false;
    if (isGone(object))
      return closure ? localsOf(closure).some(({ isAssigned }) => isAssigned) : !methodOf(object);
    if (kind === "three" && isObject3D(object)) {
      const { top, twin } = this.homeOf(object);
      return !twin && "isScene" in top && !isMarkedResource(top);
    }
    return kind === "opaque" && [object, ...selectedElements(object)].some(this.host.endsWithRun);
  }

  /** A list loses its spoilt elements. Any other object that was made while playing is spoilt by what it holds. */
  #findSpoilt(made: Reading[], countsNaN: boolean): void {
    for (const reading of made) {
      if (this.#ends(reading)) this.#spoilt.set(reading, "ended");
      else if (countsNaN && reading.kind !== "map" && holdsNaN(reading)) this.#spoilt.set(reading, "nan");
    }
    for (let known = 0; known < this.#spoilt.size;) {
      known = this.#spoilt.size;
      for (const reading of made.toReversed()) {
        const held = reading.values
          .slice(0, reading.keys.length)
          .find((value) => isReference(value) && this.spoilageOf(value));
        if (held && !this.#spoilt.has(reading)) this.#spoilt.set(reading, this.spoilageOf(held)!);
        this.host.onProgress?.();
      }
    }
  }
}
