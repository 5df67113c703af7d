import { expect, test } from "vitest";
import { Faults } from "./faults.svelte";

const refusal = (line) => ({ ok: false, problems: [{ message: "refused", file: "main.ts", line }] });
const error = (line) => [{ level: "error", text: "thrown", file: "main.ts", line, count: 1 }];
const lines = (faults) => faults.all.map(({ line }) => line);

test("a refusal replaces the last refusal's marks, and leaves those of the run in charge", () => {
  const faults = new Faults();
  faults.addErrors(error(1));
  faults.settle(refusal(2), faults.all);
  faults.addErrors(error(2));
  faults.settle(refusal(3), faults.all);
  expect(lines(faults)).toEqual([1, 3]);
});

test("taking over clears the marks, but not one that the new run has already earned", () => {
  const faults = new Faults();
  faults.addErrors(error(1));
  const earlier = faults.all;
  faults.addErrors(error(5));
  faults.settle({ ok: true, problems: [] }, earlier);
  expect(lines(faults)).toEqual([5]);
});
