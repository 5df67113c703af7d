import { expect, test } from "vitest";
import { keepAwake } from "./wake-lock";

const settled = () => new Promise((resolve) => setTimeout(resolve));

function screen() {
  const held = new Set();
  const document = Object.assign(new EventTarget(), { hidden: false });
  const request = async () => {
    const lock = { release: async () => void held.delete(lock) };
    held.add(lock);
    return lock;
  };
  const setHidden = (hidden) => {
    document.hidden = hidden;
    if (hidden) held.clear();
    document.dispatchEvent(new Event("visibilitychange"));
    return settled();
  };
  return { view: { document, navigator: { wakeLock: { request } } }, held, setHidden };
}

test("the lock is taken again when the page comes back, until it is given up", async () => {
  const { view, held, setHidden } = screen();
  const letSleep = keepAwake(view);
  await settled();
  expect(held.size).toBe(1);
  await setHidden(true);
  expect(held.size).toBe(0);
  await setHidden(false);
  expect(held.size).toBe(1);
  letSleep();
  expect(held.size).toBe(0);
  await setHidden(false);
  expect(held.size).toBe(0);
});

test("a lock that arrives after it was given up is released", async () => {
  const { view, held } = screen();
  keepAwake(view)();
  await settled();
  expect(held.size).toBe(0);
});

test("a refusal is tried again later, and a browser without the lock is no error", async () => {
  const { view, held, setHidden } = screen();
  const { wakeLock } = view.navigator;
  view.navigator.wakeLock = { request: () => Promise.reject(new Error("low battery")) };
  keepAwake(view);
  expect(keepAwake({ ...view, navigator: {} })).not.toThrow();
  await settled();
  view.navigator.wakeLock = wakeLock;
  await setHidden(false);
  expect(held.size).toBe(1);
});
