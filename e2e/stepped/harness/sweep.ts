// For the tests that play many sketches in one sandbox, as the page does when one is opened after another.
import { readdirSync, readFileSync } from "node:fs";
import { test as base } from "./test";

const BUNDLED_ASSETS = "examples/assets";
const FADE_SECONDS = 0.05;

/** Its sandbox has the files that the page gives to every sketch. */
export const test = base.extend({
  playground: async ({ playground }, use, testInfo) => {
    testInfo.slow();
    for (const name of readdirSync(BUNDLED_ASSETS))
      await playground.addAsset(name, readFileSync(`${BUNDLED_ASSETS}/${name}`));
    await use(playground);
  },
});

/** Resets the sandbox and lets its sound fade, so that none of that is taken for the next sketch's. */
export async function resetToSilence(playground) {
  await playground.reset();
  await playground.stall(FADE_SECONDS);
}

/** Records the coming seconds, and draws only four frames in each, as a hidden tab does. Then it draws two more. */
export async function listenThenDraw(playground, seconds) {
  await playground.setHidden(true);
  const recording = await playground.listen(seconds);
  await playground.setHidden(false);
  await playground.stepFrames(2);
  return recording;
}
