import type { LogEntry, Problem, RunOutcome } from "../../sandbox/protocol/reports";
import { describePlace } from "../ui/place";

const MOST_FAULTS = 100;

export interface Fault extends Problem {
  isWarning?: boolean;
}

/** The errors and warnings that still stand, one for each place, for the editor to mark. */
export class Faults {
  all = $state.raw<Fault[]>([]);
  #lastRefusal: Problem[] = [];

  get errors(): Fault[] {
    return this.all.filter(({ isWarning }) => !isWarning);
  }

  /** The latest error, or else the latest warning. */
  get gravest(): Fault | undefined {
    return this.errors.at(-1) ?? this.all.at(-1);
  }

  addLogs(entries: LogEntry[]): void {
    const complaints = entries.filter(({ level }) => level !== "log").slice(-MOST_FAULTS);
    this.#add(
      complaints.map(({ level, text, file, line, column }) => ({
        message: text,
        file,
        line,
        column,
        isWarning: level === "warn",
      })),
    );
  }

  /**
   * A run has ended as `outcome`, and `earlier` stood when it began. Taking over answers all of those;
   * a refusal answers only the refusal before it, since the run in charge still has its errors.
   */
  settle(outcome: RunOutcome, earlier: Problem[]): void {
    const answered = outcome.ok ? earlier : [];
    const left = without(this.#lastRefusal, this.all).filter((fault) => !answered.includes(fault));
    // Assigning an equal list would make the editor mark its lines again.
    if (left.length < this.all.length) this.all = left;
    this.#lastRefusal = outcome.problems;
    this.#add(outcome.problems);
  }

  clear(): void {
    this.all = [];
  }

  #add(faults: Fault[]): void {
    if (faults.length === 0) return;
    const added = faults.reduce((kept, fault) => [...without([fault], kept), fault], this.all);
    this.all = added.slice(-MOST_FAULTS);
  }
}

function without(unwanted: Fault[], faults: Fault[]): Fault[] {
  const keyOf = (fault: Fault): string => `${describePlace(fault)} ${Boolean(fault.isWarning)}`;
  const keys = unwanted.map(keyOf);
  return faults.filter((fault) => !keys.includes(keyOf(fault)));
}
