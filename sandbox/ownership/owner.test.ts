import { expect, test, vi } from "vitest";
import { RunEnded } from "../guard/run-ended";
import { createOwners } from "../testing/owners";

test("an owner cleans up once when it ends, except what was disowned, and leaves its sound to the caller", () => {
  const run = createOwners().createRun("in charge");
  const cleaned = [];
  run.own(() => cleaned.push("first"));
  const disown = run.own(() => cleaned.push("disowned"));
  run.own(() => cleaned.push("last"));
  disown();
  expect(cleaned).toEqual([]);
  run.end();
  run.end();
  expect([cleaned, run.sound.state]).toEqual([["first", "last"], "waiting"]);
});

test("what is started for an owner that has ended, or is ending, is cleaned up at once", () => {
  const run = createOwners().createRun();
  const cleaned = [];
  run.own(() => run.own(() => cleaned.push("while ending")));
  run.end();
  run.own(() => cleaned.push("after"));
  expect(cleaned).toEqual(["while ending", "after"]);
});

test.each([
  ["nowOrAtSwap", "set-up", 1],
  ["nowOrAtSwap", "waiting", 0],
  ["nowOrAtSwap", "in charge", 1],
  ["onceInCharge", "set-up", 0],
  ["onceInCharge", "waiting", 0],
  ["onceInCharge", "in charge", 1],
])("%s in the phase %j runs its task %i times at once, and once in all", (method, phase, times) => {
  const run = createOwners().createRun(phase);
  const task = vi.fn();
  run[method](task);
  expect(task).toHaveBeenCalledTimes(times);
  run.takeCharge();
  run.takeCharge();
  expect(task).toHaveBeenCalledOnce();
});

test("deferred tasks run in their order, when the owner is already in charge", () => {
  const run = createOwners().createRun("waiting");
  const seen = [];
  run.onceInCharge(() => seen.push(`first ${run.phase}`));
  run.nowOrAtSwap(() => seen.push(`second ${run.phase}`));
  run.takeCharge();
  expect(seen).toEqual(["first in charge", "second in charge"]);
});

test("code that outlives its run acts for the run in charge, but its timers and listeners are not called", () => {
  const { createRun, executingOwner } = createOwners();
  const old = createRun("in charge");
  const settingUp = createRun();
  const next = createRun("in charge");
  const seen = [];
  const look = () => seen.push([old, settingUp, next].indexOf(executingOwner()));
  old.call(look);
  settingUp.call(look);
  old.apply(look, undefined, []);
  next.apply(look, undefined, []);
  expect(seen).toEqual([2, 1, 2]);
});

test("a callback's failure is shown once, and the unwinding of an ended run never", () => {
  const { createRun, logs } = createOwners();
  const run = createRun("in charge");
  const raise = (error) => {
    throw error;
  };
  expect(run.call(raise, new Error("oops"))).toBe(false);
  expect(logs()).toEqual(["oops"]);
  run.call(raise, new Error("oops"));
  run.call(raise, new RunEnded());
  expect(logs()).toEqual([]);
});
