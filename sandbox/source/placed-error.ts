import type { Problem } from "../protocol/reports";

/** An error of the sandbox's own that knows its place in the sketch without a stack. */
export class PlacedError extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}
