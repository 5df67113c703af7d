import { expect, test } from "vitest";
import { estimateOutputLatency } from "./output-latency";

function readIn(userAgent) {
  const context = Object.create({
    currentTime: 1,
    outputLatency: "asked",
    getOutputTimestamp: () => ({ contextTime: "asked" }),
  });
  estimateOutputLatency(context, userAgent);
  return [context.outputLatency, context.getOutputTimestamp().contextTime];
}

test("Firefox is never asked for its latency, and other browsers are", () => {
  expect(readIn("Mozilla/5.0 (X11; Linux x86_64; rv:153.0) Gecko/20100101 Firefox/153.0")).toEqual([
    0.04, 0.96,
  ]);
  expect(readIn("Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko) Chrome/156.0")).toEqual([
    "asked",
    "asked",
  ]);
});
