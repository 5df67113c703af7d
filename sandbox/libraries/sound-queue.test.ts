import { expect, test } from "vitest";
import { cents, largestStep, pitch } from "../../runtime/sound/testing/analysis";
import { SoundQueue } from "./sound-queue";

const RATE = 48_000;

/** Sends a tone whose blocks come up to 36 ms late, and gives the last two of twenty seconds. */
function relay(givenRate, speed) {
  const queue = new SoundQueue(RATE);
  const heard = new Float32Array(20 * RATE);
  let sent = 0;
  for (let frame = 0; frame < heard.length; frame += 128) {
    const isStalled = frame % (RATE / 2) < 0.036 * RATE;
    for (; !isStalled && sent + 128 <= (frame / RATE) * givenRate * speed; sent += 128) {
      const block = Float32Array.from({ length: 128 }, (_, at) =>
        Math.sin((2 * Math.PI * 440 * (sent + at)) / givenRate),
      );
      queue.add({ sampleRate: givenRate, sides: [block] });
    }
    queue.take([heard.subarray(frame, frame + 128)]);
  }
  return heard.subarray(18 * RATE);
}

test.each([
  [48_000, 1],
  [44_100, 1.0005],
  [16_000, 0.9999],
])("sound at %i Hz on a clock of speed %f settles without a gap, in tune", (givenRate, speed) => {
  const heard = relay(givenRate, speed);
  expect(largestStep(heard)).toBeLessThan(0.06);
  expect(Math.abs(cents(pitch(heard.subarray(0, RATE / 4), RATE), 440))).toBeLessThan(4);
});
