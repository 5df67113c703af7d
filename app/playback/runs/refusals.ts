// The page's own reasons for refusing a run.
import type { RunOutcome } from "../../../sandbox/protocol/reports";
import type { Failure } from "../frame/sandbox-frame";

export const refusal = (message: string): RunOutcome => ({ ok: false, problems: [{ message }] });

export const CALLED_OFF = refusal("This run was called off before it took over.");
export const DROPPED = refusal("The run was dropped: the stage was reset, or another sketch was opened.");
export const HAS_HUNG = refusal(
  "It hung or crashed the last time it ran. Open it and press Run to try it again.",
);

export const FAILURES: Record<Failure, string> = {
  hung: "The sketch hung in a way that the loop guard cannot see, such as a runaway regular expression.",
  flooded: "The sketch flooded the page with messages.",
  navigated: "The sketch tried to leave the stage for another page.",
};
