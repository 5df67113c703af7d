import type { Stage } from "../../runtime/stage/stage";
import type { Problems } from "../console/problems";
import type { SketchConsole } from "../console/sketch-console";
import { type Guard, isStackOverflow } from "../guard/guard";
import type { SketchOwner } from "../ownership/owner";
import { PlacedError } from "../source/placed-error";
import { watchFailedCode } from "../state/edits/coverage";
import { Carry, type Plan } from "../state/merge/carry";
import { partsOf } from "../state/merge/starting-state";
import type { Piece } from "../state/values/pieces";
import { feedMusicIfLate } from "../state/values/progress";
import { findBlockers } from "./blockers";
import type { SketchRun } from "./sketch-run";

export interface FrameHost {
  readonly console: SketchConsole;
  readonly guard: Guard<SketchOwner>;
  readonly problems: Problems;
  readonly stage: Pick<Stage, "frame" | "swap">;
  readonly nowMs: () => number;
  /** Schedules the music, and tells the page that the sandbox is alive, in the middle of other work. */
  readonly keepPlaying: () => void;
}

export interface FirstFrame {
  /** What it threw. A run with any is refused. */
  failures: unknown[];
  /** The pieces without whose carried state it does not fail, if it is not known that its code is right. */
  suspects?: Piece[];
  /** Leaves no trace of it but on the canvas. */
  undo(): void;
}

/** These are no fault of the state, or would take a second at each try. */
const isNoMatterOfState = (failure: unknown): boolean =>
  failure instanceof ReferenceError || failure instanceof PlacedError || isStackOverflow(failure);

/**
 * Carries the state into a run, puts its scene on the stage and draws. If that fails only because of some pieces,
 * those start afresh. The user has asked for the `reset` ones to do so.
 */
export function drawFirstFrame(
  host: FrameHost,
  run: SketchRun,
  carrying: { plan: Plan; endsWithRun: (resource: object) => boolean; reset: Piece[] } | undefined,
): FirstFrame {
  const state = run.state!;

  function attempt(blockers: Piece[]): FirstFrame {
    const onProgress = feedMusicIfLate(host.keepPlaying, host.nowMs);
    let carry: Carry | undefined;
    let undoSwap: (() => void) | undefined;
    const failures = run.collectFailures(() => {
      carry =
        carrying &&
        new Carry(carrying.plan, { endsWithRun: carrying.endsWithRun, onProgress }, blockers, carrying.reset);
      if (carry) state.outcomes = carry.outcomes;
      run.refreshImports();
      host.guard.within(run, () => carry?.updateFields());
      undoSwap = host.stage.swap(run.scene, (props) =>
        host.guard.within(run, () => carry?.translate(props) ?? props),
      ).undo;
      for (const home of state.code.homes) home.forgetWhatRan();
      host.stage.frame({ force: true });
      carry?.noteHiddenEdits();
    });
    function undo(): void {
      undoSwap?.();
      state.rewind(onProgress);
      carry?.undo();
      run.refreshImports();
    }
    return { failures, undo };
  }

  const first = attempt([]);
  const [failure] = first.failures;
  if (!carrying || first.failures.length === 0 || isNoMatterOfState(failure)) return first;

  const place = failure instanceof Error ? host.problems.placeOf(failure) : undefined;
  const hasRunAgain = watchFailedCode(carrying.plan.old.code, state.code, place);
  const sizes = new Map(
    state.pieces.map((piece) => [
      piece,
      state.outcomes.of(piece).hasMoved ? partsOf(state, piece).length : -1,
    ]),
  );
  const moved = state.pieces
    .filter((piece) => sizes.get(piece)! >= 0)
    .sort((one, other) => sizes.get(one)! - sizes.get(other)!);
  first.undo();
  const wasMuted = host.console.muted;
  host.console.muted = true;
  const blockers = findBlockers(moved, (afresh) => {
    const { failures, undo } = attempt(afresh);
    const verdict = failures.length > 0 ? "fails" : hasRunAgain() ? "passes" : "unproven";
    undo();
    host.keepPlaying();
    return verdict;
  });
  host.console.muted = wasMuted;
  return blockers?.isProven
    ? attempt(blockers.pieces)
    : { failures: first.failures, suspects: blockers?.pieces, undo() {} };
}
