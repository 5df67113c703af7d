import type { StatePiece } from "../protocol/reports";
import type { OnProgress } from "./progress";
import type { Classes } from "./classes";
import { Snapshot, type Twins } from "./snapshot";

/** A top-level variable or a key of `withState`. */
export interface PieceSource extends Omit<StatePiece, "preview" | "fate"> {
  fresh: boolean;
  get(): unknown;
  /** Missing for a constant. */
  set?(value: unknown): void;
}

export interface Piece extends PieceSource {
  /** Its value when set-up ended. */
  start: unknown;
  /** Why it can never be carried. */
  obstacle?: "fresh" | "function" | "resource";
  fate: StatePiece["fate"];
}

/** What a new run takes state from: the run in charge, or its checkpoint. */
export interface PreviousState {
  readonly pieces: ReadonlyMap<string, Pick<Piece, "start" | "obstacle" | "get">>;
  readonly starting: Snapshot;
  /** The objects that `withState` gave to `setup`. */
  readonly holders: readonly object[];
}

/** One run's pieces of state, with the values that they had when its set-up ended. */
export class RunState implements PreviousState {
  readonly pieces = new Map<string, Piece>();
  readonly starting = new Snapshot();
  readonly #comparisons = new WeakMap<PreviousState, Map<string, Twins>>();

  constructor(
    sources: PieceSource[],
    readonly holders: readonly object[],
    readonly classes: Classes,
    onProgress?: OnProgress,
  ) {
    for (const source of sources) {
      const start = source.get();
      const { others } = this.starting.reach(start, { onProgress });
      const held = others.some((other) => typeof other !== "function") ? "resource" : "function";
      const obstacle = source.fresh ? "fresh" : others.length > 0 ? held : undefined;
      this.pieces.set(source.id, { ...source, start, obstacle, fate: obstacle ?? "new" });
    }
  }

  /** The pieces that start as they did in `previous`, by id. The result is cached, so it can be worked out ahead. */
  unchangedSince(previous: PreviousState, onProgress?: OnProgress): Map<string, Twins> {
    const known = this.#comparisons.get(previous);
    if (known) return known;
    const unchanged = new Map<string, Twins>();
    for (const { id, start, obstacle } of this.pieces.values()) {
      const before = previous.pieces.get(id);
      if (!before || obstacle || (before.obstacle && before.obstacle !== "fresh")) continue;
      const twins = previous.starting.match(before.start, this.starting, start, onProgress);
      if (twins) unchanged.set(id, twins);
    }
    this.#comparisons.set(previous, unchanged);
    return unchanged;
  }

  /** Puts everything back as set-up left it. */
  rewind(): void {
    this.starting.restore();
    for (const piece of this.pieces.values()) piece.set?.(piece.start);
  }

  /** Gives one piece, or all, the starting value again. */
  reset(id?: string): void {
    for (const piece of this.pieces.values()) {
      if (id !== undefined && piece.id !== id) continue;
      this.starting.restore(this.starting.reach(piece.start).readings);
      piece.set?.(piece.start);
      if (!piece.obstacle) piece.fate = "reset";
    }
  }
}
