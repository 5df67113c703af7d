import { expect, test, vi } from "vitest";
import { HOOKS } from "../protocol/program";
import { createOwners } from "../testing/owners";
import { ownListeners } from "./listeners";

const { createRun, swapIn, as, executingOwner, logs } = createOwners();
// The test runner puts methods of its own on the window, which would hide the patched ones.
delete self.addEventListener;
delete self.removeEventListener;
ownListeners(self, executingOwner);

const fire = (target, type = "ping") => target.dispatchEvent(new Event(type, { cancelable: true }));

test("a listener is called as its owner's code until that ends, and the runtime's own goes on", () => {
  const [run, target] = [createRun("in charge"), new EventTarget()];
  const calls = [];
  function listener() {
    calls.push({ isRuns: executingOwner() === run, self: this });
  }
  const object = { handleEvent: listener };
  as(run, () => [listener, object].forEach((each) => target.addEventListener("ping", each)));
  target.addEventListener("ping", listener);
  fire(target);
  expect(calls.splice(0)).toEqual([
    { isRuns: true, self: target },
    { isRuns: true, self: object },
    { isRuns: false, self: target },
  ]);
  run.end();
  fire(target);
  expect(calls).toEqual([{ isRuns: false, self: target }]);
});

test("an ended owner's listener is taken off its target, and not only silenced", () => {
  const [run, target] = [createRun("in charge"), new EventTarget()];
  as(run, () => target.addEventListener("ping", () => {}, { signal: new AbortController().signal }));
  as(run, () => target.addEventListener("ping", () => {}));
  const apply = vi.spyOn(run, "apply");
  run.end();
  fire(target);
  expect(apply).not.toHaveBeenCalled();
});

test("a listener that throws is reported, and the next is still called", () => {
  const [run, target, next] = [createRun("in charge"), new EventTarget(), vi.fn()];
  as(run, () => [() => null.field, next].forEach((each) => target.addEventListener("ping", each)));
  fire(target);
  expect(logs()).toEqual([expect.stringContaining("TypeError")]);
  expect(next).toHaveBeenCalledOnce();
});

test.each([
  ["adding twice", 2, (add) => [add(), add()]],
  ["once", 1, (add) => add({ once: true })],
  ["the sketch's own signal", 0, (add) => add({ signal: AbortSignal.abort() })],
  ["removing", 0, (add, remove) => [add(), remove()]],
  ["removing a capturing listener", 0, (add, remove) => [add(true), remove(true)]],
  ["removing it from the wrong phase", 2, (add, remove) => [add(true), remove()]],
])("%s works as in any page", (_, times, code) => {
  const [target, listener] = [new EventTarget(), vi.fn()];
  const add = (options) => target.addEventListener("ping", listener, options);
  const remove = (options) => target.removeEventListener("ping", listener, options);
  as(createRun("in charge"), () => code(add, remove));
  fire(target);
  fire(target);
  expect(listener).toHaveBeenCalledTimes(times);
});

test("a waiting run gets its events at the swap, but not the user's input, which the run in charge had", () => {
  const [run, target] = [createRun("waiting"), new EventTarget()];
  const types = [];
  for (const type of ["load", "click"]) as(run, () => target.addEventListener(type, () => types.push(type)));
  fire(target, "load");
  target.dispatchEvent(new MouseEvent("click"));
  expect(types).toEqual([]);
  swapIn(run);
  expect(types).toEqual(["load"]);
});

test.each([
  ["the window", self],
  ["the document", document],
  ["an element", document.createElement("p")],
])("each run has its own `on…` handler on %s", (_, target) => {
  const [old, refused] = [createRun("in charge"), createRun()];
  const [replaced, olds, refuseds] = [vi.fn(), vi.fn(), vi.fn()];
  as(old, () => (target.onchange = replaced));
  as(old, () => (target.onchange = olds));
  as(refused, () => (target.onchange = refuseds));
  expect(as(old, () => target.onchange)).toBe(olds);
  expect(target.onchange).toBeNull();
  refused.end();
  fire(target, "change");
  as(old, () => (target.onchange = null));
  fire(target, "change");
  expect([replaced, olds, refuseds].map(({ mock }) => mock.calls.length)).toEqual([0, 1, 0]);
});

test("an `on…` handler that returns false cancels the event", () => {
  const [run, element] = [createRun("in charge"), document.createElement("form")];
  const isAllowedAfter = (result) => {
    as(run, () => (element.onsubmit = () => result));
    return fire(element, "submit");
  };
  expect([isAllowedAfter(undefined), isAllowedAfter(false)]).toEqual([true, false]);
});

test("a library still hears a sound end after the run has, and the sketch does not", () => {
  const run = createRun("in charge");
  const node = new OscillatorNode(new OfflineAudioContext(1, 128, 48_000));
  const heard = [];
  const ofSketch = new Function(HOOKS, `return () => ${HOOKS}.enter(0)`)({
    enter: () => heard.push("sketch"),
  });
  as(run, () =>
    [ofSketch, () => heard.push("library")].forEach((each) => node.addEventListener("ended", each)),
  );
  run.end();
  fire(node, "ended");
  expect(heard).toEqual(["library"]);
});
