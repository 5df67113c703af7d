import type { RunCode } from "../edits/run-code";
import type { Classes } from "../values/classes";
import type { Piece } from "../values/pieces";
import type { Snapshot } from "../values/snapshot";

/** A run's state as its set-up left it. The last run's may also come from a checkpoint. */
export interface StartingState {
  readonly pieces: Piece[];
  readonly starting: Snapshot;
  /** The objects that `withState` gave to `setup`. */
  readonly holders: readonly object[];
  readonly classes: Classes;
  readonly code: RunCode;
}

/** The objects of a piece's starting value, without those that are other pieces' own. */
export function partsOf(
  { pieces, starting }: StartingState,
  piece: Piece,
  value = piece.start,
): Snapshot["readings"] {
  const others = new Set(
    pieces.filter((other) => other !== piece && !other.isAlias).map(({ start }) => start),
  );
  return starting.reach([value], { stopAt: (object) => object !== piece.start && others.has(object) });
}
