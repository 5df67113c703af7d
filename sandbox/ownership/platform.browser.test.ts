import { expect, test, vi } from "vitest";
import { createOwners } from "../testing/owners";
import { ownPlatformObjects } from "./platform";

const { createRun, as, executingOwner } = createOwners();
const terminate = vi.spyOn(Worker.prototype, "terminate");
ownPlatformObjects(self, executingOwner);

test("a worker ends with its owner, also one of a subclass, and the runtime's own does not", () => {
  const address = URL.createObjectURL(new Blob([]));
  class Helper extends Worker {}
  const run = createRun();
  const owned = as(run, () => [new Worker(address), new Helper(address)]);
  const unowned = new Worker(address);
  expect(owned[1]).toBeInstanceOf(Helper);
  expect(terminate).not.toHaveBeenCalled();
  run.end();
  expect(terminate.mock.contexts.map((worker) => owned.indexOf(worker))).toEqual([0, 1]);
  unowned.terminate();
});

test("a channel is closed and an observer disconnected", () => {
  const run = createRun();
  const [channel, observer] = as(run, () => [new BroadcastChannel("test"), new MutationObserver(() => {})]);
  const element = document.createElement("p");
  observer.observe(element, { childList: true });
  run.end();
  element.append("text");
  expect(observer.takeRecords()).toEqual([]);
  expect(() => channel.postMessage(1)).toThrow("closed");
});
