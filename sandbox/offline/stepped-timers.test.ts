import { expect, test, vi } from "vitest";
import { SteppedTimers } from "./stepped-timers";

function create(isStepped) {
  const real = vi.fn(() => 1);
  const names = [
    "setTimeout",
    "setInterval",
    "requestAnimationFrame",
    "clearTimeout",
    "clearInterval",
    "cancelAnimationFrame",
  ];
  const scope = Object.fromEntries(names.map((name) => [name, real]));
  return { real, scope, timers: new SteppedTimers(scope, () => isStepped) };
}

test("timers fire in order of time, without drift, until they are cleared", () => {
  const { real, scope, timers } = create(true);
  const calls = [];
  const interval = scope.setInterval(() => calls.push("interval"), 30);
  scope.setTimeout(() => scope.setTimeout((word) => calls.push(word), 25, "nested"), 10);
  scope.requestAnimationFrame(() => calls.push("frame"));
  for (const ms of [45, 45]) timers.advance(ms);
  scope.clearInterval(interval);
  timers.advance(100);
  expect(calls).toEqual(["frame", "interval", "nested", "interval", "interval"]);
  expect(real).not.toHaveBeenCalled();
});

test("other timers stay the browser's", () => {
  const { real, scope } = create(false);
  const callback = () => {};
  scope.clearTimeout(scope.setTimeout(callback, 5));
  expect(real.mock.calls).toEqual([[callback, 5], [1]]);
});
