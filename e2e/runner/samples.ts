// Tests that fail on purpose. retries.spec.ts runs them, and counts their tries.
import { execSync } from "node:child_process";
import { expect } from "@playwright/test";
import { realtime, test } from "../fixtures/realtime";

/** Stops every thread of this process for a while, as a stalled machine does. */
const stall = () => execSync(`kill -STOP ${process.pid}; sleep 0.3; kill -CONT ${process.pid}`);

test("fails in a stall, once", realtime(), () => {
  if (test.info().retry === 0) stall();
  expect(test.info().retry).toBe(1);
});

test("fails in a stall, and then without one", realtime(), () => {
  if (test.info().retry === 0) stall();
  throw new Error("A fault of the product");
});

test("fails while its own thread is busy", realtime(), () => {
  const untilMs = performance.now() + 300;
  while (performance.now() < untilMs);
  throw new Error("A fault of the product");
});

test("passes in a stall", realtime(), () => {
  stall();
});

test("is not in real time, and fails in a stall", () => {
  stall();
  throw new Error("A fault of the product");
});

test("has the tag, but would not run alone", { tag: "@realtime" }, () => {});
