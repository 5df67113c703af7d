import { Edit } from "./edits/edit";
import { findLostLocals, type LostLocal } from "./edits/lost-locals";
import type { RunCode } from "./edits/run-code";
import type { Plan } from "./merge/carry";
import { Outcomes } from "./merge/outcomes";
import { Pairing } from "./merge/pairing";
import { withoutSpawnedMeshes } from "./merge/spawned-meshes";
import { partsOf, type StartingState } from "./merge/starting-state";
import { SharedVariables } from "./shared-variables";
import type { Classes } from "./values/classes";
import { findPieces, type Piece } from "./values/pieces";
import type { OnProgress } from "./values/progress";
import { Snapshot } from "./values/snapshot";

/** One run's pieces of state, with the values that they had when its set-up ended. */
export class RunState implements StartingState {
  readonly pieces: Piece[];
  readonly starting = new Snapshot();
  readonly variables: SharedVariables;
  /** What the swap did with each piece. */
  outcomes = new Outcomes();
  /** The variables inside functions that the swap started afresh. */
  lostLocals: LostLocal[] = [];
  readonly #plans = new WeakMap<StartingState, Plan>();

  constructor(
    readonly code: RunCode,
    readonly holders: readonly object[],
    readonly classes: Classes,
    onProgress?: OnProgress,
  ) {
    this.pieces = findPieces(code.homes, holders);
    this.variables = new SharedVariables(code.homes);
    this.#defineConstructors();
    this.starting.reach([...this.pieces.map(({ start }) => start), ...holders], { onProgress });
  }

  /** Compares this set-up with the last. The result is cached, so it can be worked out ahead. */
  planAfter(old: StartingState, onProgress?: OnProgress): Plan {
    let plan = this.#plans.get(old);
    if (!plan) {
      const edit = new Edit(old, this);
      plan = { old, next: this, edit, pairing: new Pairing(old, this, edit, onProgress) };
      this.#plans.set(old, plan);
    }
    return plan;
  }

  /** Call it when this run has taken over from that one. */
  succeed(old: RunState): void {
    this.variables.succeed(old.variables, this.planAfter(old).edit.renames);
    this.#plans.delete(old);
    this.lostLocals = findLostLocals(old, this.code);
  }

  /** Puts everything back as set-up left it. */
  rewind(onProgress?: OnProgress): void {
    this.starting.restore(undefined, onProgress);
    for (const piece of this.pieces) piece.set?.(piece.start);
    this.outcomes = new Outcomes();
  }

  /** Gives some pieces, or all, their starting values again. */
  reset(ids?: string[]): void {
    for (const piece of this.pieces.filter(({ id }) => ids?.includes(id) ?? true)) {
      withoutSpawnedMeshes(this, piece, () => {
        this.starting.restore(partsOf(this, piece));
        piece.set?.(piece.start);
      });
      const outcome = this.outcomes.of(piece);
      if (outcome.fate !== "fresh" && outcome.fate !== "resource") outcome.fate = "reset";
      outcome.fields.clear();
      outcome.notice = undefined;
    }
    this.variables.changed();
  }

  /** A plain function that is called with `new` counts as a class. Its prototype is complete only now. */
  #defineConstructors(): void {
    for (const { variable, start, file } of this.pieces) {
      if (variable?.maker === undefined || typeof start !== "function" || !start.prototype) continue;
      const home = this.code.homes.find(({ script }) => script.file === file)!;
      this.classes.define(home, start as new () => unknown, variable.maker, true);
    }
  }
}
