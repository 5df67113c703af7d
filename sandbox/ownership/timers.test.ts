import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createOwners } from "../testing/owners";
import { ownTimers } from "./timers";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A scope with owned timers. Like Safari's, it has no idle callbacks. */
function createTimers() {
  const owners = createOwners();
  const scope = {
    setTimeout,
    setInterval,
    clearTimeout,
    clearInterval,
    requestAnimationFrame: (callback) => setTimeout(callback, 10),
    cancelAnimationFrame: clearTimeout,
  };
  ownTimers(scope, owners.executingOwner);
  return { ...owners, scope };
}

const STARTS = ["setTimeout", "setInterval", "requestAnimationFrame"];

test.each(STARTS)("%s calls back as its owner's code, and is cancelled when that ends", (start) => {
  const { scope, createRun, as, executingOwner } = createTimers();
  const [lasting, ending] = [createRun("in charge"), createRun()];
  const calledAs = [];
  for (const run of [lasting, ending]) as(run, () => scope[start](() => calledAs.push(executingOwner()), 10));
  ending.end();
  expect(vi.getTimerCount()).toBe(1);
  vi.advanceTimersByTime(10);
  expect(calledAs.map((owner) => owner === lasting)).toEqual([true]);
});

test("an interval repeats with its arguments, also after it has thrown", () => {
  const { scope, createRun, as, logs } = createTimers();
  const callback = vi.fn((message) => {
    throw new Error(message);
  });
  as(createRun("in charge"), () => scope.setInterval(callback, 10, "oops"));
  vi.advanceTimersByTime(30);
  expect([callback.mock.calls.length, logs()]).toEqual([3, ["oops"]]);
});

test("a timer that a timer starts has the same owner, and one of the runtime's has none", () => {
  const { scope, createRun, as } = createTimers();
  const run = createRun("in charge");
  const called = [];
  as(run, () => scope.setTimeout(() => scope.setTimeout(() => called.push("sketch"), 10), 10));
  scope.setTimeout(() => called.push("runtime"), 20);
  vi.advanceTimersByTime(15);
  run.end();
  vi.advanceTimersByTime(100);
  expect(called).toEqual(["runtime"]);
});

test("timers fire in set-up, but while the run waits for the swap each is held and then fires once", () => {
  const { scope, createRun, swapIn, as } = createTimers();
  const run = createRun();
  const called = [];
  as(run, () => {
    scope.setInterval(() => called.push("interval"), 10);
    scope.setTimeout(() => called.push("timeout"), 25);
  });
  vi.advanceTimersByTime(10);
  expect(called.splice(0)).toEqual(["interval"]);
  run.phase = "waiting";
  vi.advanceTimersByTime(100);
  expect(called).toEqual([]);
  swapIn(run);
  expect(called.splice(0)).toEqual(["interval", "timeout"]);
  vi.advanceTimersByTime(20);
  expect(called).toEqual(["interval", "interval"]);
});

test.each(["clearTimeout", "clearInterval"])("%s cancels a timer that is being held", (cancel) => {
  const { scope, createRun, swapIn, as } = createTimers();
  const run = createRun("waiting");
  const callback = vi.fn();
  const id = as(run, () => scope.setTimeout(callback, 10));
  vi.advanceTimersByTime(10);
  scope[cancel](id);
  swapIn(run);
  expect(callback).not.toHaveBeenCalled();
});

test("an owner holds on to no timer that has fired or was cancelled", () => {
  const { scope, createRun, as } = createTimers();
  const run = createRun("in charge");
  const disown = vi.fn();
  vi.spyOn(run, "own").mockReturnValue(disown);
  as(run, () => {
    scope.setTimeout(() => {}, 10);
    scope.clearInterval(scope.setInterval(() => {}, 10));
  });
  vi.advanceTimersByTime(10);
  expect(disown).toHaveBeenCalledTimes(2);
});
