import { expect, test } from "vitest";
import { Faults } from "./faults.svelte";

const refusal = (line) => ({ ok: false, problems: [{ message: "refused", file: "main.ts", line }] });
const error = (line) => [{ level: "error", text: "thrown", file: "main.ts", line, count: 1 }];
const lines = (faults) => faults.all.map(({ line }) => line);

test("a refusal replaces the last refusal's marks, and leaves those of the run in charge", () => {
  const faults = new Faults();
  faults.addLogs(error(1));
  faults.settle(refusal(2), faults.all);
  faults.addLogs(error(2));
  faults.settle(refusal(3), faults.all);
  expect(lines(faults)).toEqual([1, 3]);
});

test("taking over clears the marks, but not one that the new run has already earned", () => {
  const faults = new Faults();
  faults.addLogs(error(1));
  const earlier = faults.all;
  faults.addLogs(error(5));
  faults.settle({ ok: true, problems: [] }, earlier);
  expect(lines(faults)).toEqual([5]);
});

test("a warning stands until a run takes over, and never hides an error", () => {
  const faults = new Faults();
  const warning = [{ ...error(1)[0], level: "warn", text: "unplugged" }];
  faults.addLogs([...warning, { ...warning[0], level: "log", text: "hello" }]);
  expect(faults.gravest).toMatchObject({ message: "unplugged", isWarning: true });
  faults.addLogs([...error(1), ...warning]);
  expect(faults.gravest.message).toBe("thrown");
  faults.settle({ ok: true, problems: [] }, faults.all);
  expect(faults.gravest).toBeUndefined();
});
