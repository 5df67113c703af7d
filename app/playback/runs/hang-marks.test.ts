import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { memoryStorage } from "../../document/storage/testing/memory-storage";
import { HangMarks } from "./hang-marks";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** Tabs of one browser. A frozen one hears nothing. */
function browser() {
  const { storage } = memoryStorage();
  const channels = new Set();
  return function openTab() {
    const channel = new EventTarget();
    channel.postMessage = (data) => {
      for (const other of channels)
        if (other !== channel) other.dispatchEvent(new MessageEvent("message", { data }));
    };
    channels.add(channel);
    return Object.assign(new HangMarks(storage, channel), { freeze: () => channels.delete(channel) });
  };
}

async function hasHung(tab, sketchId) {
  const answer = tab.hasHung(sketchId);
  await vi.runAllTimersAsync();
  return answer;
}

test("the sketch of a frozen tab has hung, over any number of reloads, until it is forgiven", async () => {
  const openTab = browser();
  const tab = openTab();
  tab.running("a");
  tab.freeze();
  expect(await hasHung(openTab(), "b")).toBe(false);
  expect(await hasHung(openTab(), "a")).toBe(true);
  expect(await hasHung(openTab(), "a")).toBe(true);
  openTab().clearHangMark("a");
  expect(await hasHung(openTab(), "a")).toBe(false);
});

test("neither a healthy tab nor one that closed normally is a hang", async () => {
  const openTab = browser();
  const tab = openTab();
  tab.running("a");
  expect(await hasHung(openTab(), "a")).toBe(false);
  tab.freeze();
  const askedWhileClosing = openTab().hasHung("a");
  tab.lift();
  await vi.runAllTimersAsync();
  expect(await askedWhileClosing).toBe(false);
});

test("a link that hung its sandbox stays marked when it becomes a draft", async () => {
  const openTab = browser();
  const tab = openTab();
  tab.running("link");
  tab.blameRunning();
  tab.follow("link", "draft");
  tab.lift();
  expect([await hasHung(openTab(), "link"), await hasHung(openTab(), "draft")]).toEqual([true, true]);
});

test("a tab whose lock is free is not waited for, and a busy one is", async () => {
  const { storage } = memoryStorage();
  const deaf = Object.assign(new EventTarget(), { postMessage() {} });
  new HangMarks(storage, deaf).running("a");
  const held = { request: () => new Promise(() => {}) };
  const free = { request: async (...parameters) => void parameters.at(-1)() };
  const heard = [];
  for (const [name, locks] of Object.entries({ held, free })) {
    void new HangMarks(storage, deaf, locks).hasHung("a").then((hung) => heard.push([name, hung]));
  }
  await vi.advanceTimersByTimeAsync(5_000);
  expect(heard).toEqual([["free", true]]);
});
