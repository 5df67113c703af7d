import { received } from "../../errors/received";
import type { Origin } from "./timeline";

/** A mistake at a place in a notation string. `offset` counts from 0. */
export class NotationError extends Error {
  override readonly name = "NotationError";
  readonly notation: string;
  readonly offset: number;
  readonly length: number;

  constructor(problem: string, notation: string, start: number, end: number) {
    super(`${problem} (At character ${start + 1} of ${received(notation)}.)`);
    this.notation = notation;
    this.offset = start;
    this.length = end - start;
  }
}

/** Makes an error about a value. If the value was written in notation, the error points at it. */
export function mistakeIn([origin]: readonly Origin[], problem: string): Error {
  return origin && "notation" in origin
    ? new NotationError(problem, origin.notation, origin.start, origin.end)
    : new Error(problem);
}
