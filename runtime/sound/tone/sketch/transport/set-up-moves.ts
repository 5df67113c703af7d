import type { Move } from "./playhead";
import { JITTER_SECONDS } from "./tempo-curve";

/** A move that was asked for before the transport's music began. It counts from that beginning. */
export interface EarlyMove extends Pick<Move, "state" | "ticks"> {
  delaySeconds: number;
  /** For a time such as `"@1m"`: the ticks of whose next multiple it waits for. */
  grid?: number;
  /** A handler's move is early too while the browser withholds sound. */
  isOfSetUp: boolean;
}

const isSame = (one: EarlyMove, other: EarlyMove): boolean =>
  one.state === other.state &&
  one.ticks === other.ticks &&
  one.grid === other.grid &&
  Math.abs(one.delaySeconds - other.delaySeconds) < JITTER_SECONDS;

/** The moves that the last set-up did not make. Gives nothing if that made one which is now gone. */
export function addedMoves(moves: EarlyMove[], last: EarlyMove[]): EarlyMove[] | undefined {
  const added = [...moves];
  for (const move of last.filter(({ isOfSetUp }) => isOfSetUp)) {
    const index = added.findIndex((each) => each.isOfSetUp && isSame(each, move));
    if (index < 0) return undefined;
    added.splice(index, 1);
  }
  return added;
}
