import fc from "fast-check";
import { expect, it } from "vitest";
import { largestStep } from "../testing/analysis";
import { RATE, render } from "../testing/render";
import { Automation, STEP_SECONDS } from "./automation";

const TICK_SECONDS = (4 * 128) / RATE;

it("never jumps and always arrives, however it is set while it plays", async () => {
  const change = fc.record({
    value: fc.constantFrom(0, 0.25, 1),
    aheadMs: fc.integer({ min: -5, max: 50 }),
    ramp: fc.boolean(),
  });
  const property = fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 12 }), async (changes) => {
    const timeOf = (index) => (index + 1) * TICK_SECONDS;
    const { left } = await render(0.25, (context, at) => {
      const source = new ConstantSourceNode(context);
      const automation = new Automation(context, 0);
      automation.drive(source.offset);
      source.connect(context.destination);
      source.start();
      changes.forEach(({ value, aheadMs, ramp }, index) =>
        at(timeOf(index), () => automation.set(value, timeOf(index) + aheadMs / 1000, ramp)),
      );
    });
    const { value, aheadMs } = changes.at(-1);
    const arrival = timeOf(changes.length - 1) + Math.max(aheadMs / 1000, STEP_SECONDS);
    expect(largestStep(left)).toBeLessThan(1.05 / (STEP_SECONDS * RATE));
    expect(left[Math.ceil(arrival * RATE) + 1]).toBeCloseTo(value, 4);
    expect(left.at(-1)).toBeCloseTo(value, 4);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
