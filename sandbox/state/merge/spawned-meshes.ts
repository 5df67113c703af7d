import type { Piece } from "../values/pieces";
import { Snapshot } from "../values/snapshot";
import { isObject3D, isThreeLoaded } from "../values/three-values";
import type { StartingState } from "./starting-state";

/** Puts a piece back by `change`. The three.js objects that were spawned into it, and that it then lacks, leave the scene too. */
export function withoutSpawnedMeshes({ starting }: StartingState, piece: Piece, change: () => void): void {
  const isOfSetUp = (value: unknown): boolean => isObject3D(value) && starting.get(value) !== undefined;
  const spawned = (): unknown[] =>
    new Snapshot()
      .reach([piece.get()], { stopAt: isOfSetUp })
      .flatMap(({ object }) => (isObject3D(object) ? [object] : []));
  const before = isThreeLoaded() ? spawned() : [];
  change();
  const after = new Set(before.length > 0 ? spawned() : []);
  for (const object of before)
    if (isObject3D(object) && !after.has(object) && isOfSetUp(object.parent)) object.removeFromParent();
}
