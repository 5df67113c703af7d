import type { LogEntry, Problem, RunOutcome } from "../../sandbox/protocol/reports";
import { describePlace } from "../editor/place";

const MOST_FAULTS = 100;

/** The errors that still stand, one for each place, for the editor to mark. */
export class Faults {
  all = $state.raw<Problem[]>([]);
  #lastRefusal: Problem[] = [];

  addErrors(entries: LogEntry[]): void {
    const errors = entries.filter(({ level }) => level === "error").slice(-MOST_FAULTS);
    this.#add(errors.map(({ text, file, line, column }) => ({ message: text, file, line, column })));
  }

  /**
   * A run has ended as `outcome`, and `earlier` stood when it began. Taking over answers all of those;
   * a refusal answers only the refusal before it, since the run in charge still has its errors.
   */
  settle(outcome: RunOutcome, earlier: Problem[]): void {
    const answered = outcome.ok ? earlier : [];
    this.all = without(this.#lastRefusal, this.all).filter((fault) => !answered.includes(fault));
    this.#lastRefusal = outcome.problems;
    this.#add(outcome.problems);
  }

  clear(): void {
    this.all = [];
  }

  #add(problems: Problem[]): void {
    if (problems.length === 0) return;
    const added = problems.reduce<Problem[]>(
      (kept, problem) => [...without([problem], kept), problem],
      this.all,
    );
    this.all = added.slice(-MOST_FAULTS);
  }
}

function without(unwanted: Problem[], faults: Problem[]): Problem[] {
  const places = unwanted.map(describePlace);
  return faults.filter((fault) => !places.includes(describePlace(fault)));
}
