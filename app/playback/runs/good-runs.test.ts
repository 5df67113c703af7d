import { expect, test } from "vitest";
import { GoodRuns } from "./good-runs";

test("a run that never proved itself is blamed at once, and a good one at its second hang", () => {
  const runs = new GoodRuns();
  for (const runId of [1, 2, 3]) runs.sent({ sketch: {}, program: { runId } });
  runs.checkpoint(1, "one");
  runs.checkpoint(2, "two");
  const blame = () => [runs.blame().program.runId, runs.latest?.saved];
  expect([blame(), blame(), blame()]).toEqual([
    [3, "two"],
    [2, "two"],
    [2, "one"],
  ]);
});
