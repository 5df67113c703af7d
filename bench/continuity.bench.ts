import { expect } from "@playwright/test";
import { aim, report } from "./figures";
import { test } from "./lab";
import { missedSteps, timeRuns } from "./probes";
import { points, ticking } from "./sketches";

const BUSY = `for (let turn = 1; turn <= 4; turn++) setTimeout(() => { const until = Date.now() + 500; while (Date.now() < until) {} }, 1100 * turn);`;

const told = ({ steps, missed, stray }) => `${missed} of ${steps} lost or late, ${stray} off the grid`;

test("busy loops", async ({ lab }) => {
  const strudel = await lab.strudel();
  await strudel.page.evaluate((code) => {
    window.strudel.stop();
    window.strudel.setCode(code);
    return window.strudel.evaluate();
  }, `${BUSY}\nnote("c6*32").s("triangle").attack(0.001).decay(0.01).sustain(0).release(0.005)`);
  const theirs = missedSteps(await strudel.listen(5.3, 0.4));

  const playground = await lab.attacca();
  await playground.run(ticking(BUSY));
  const ours = missedSteps(await playground.listen(5.3, 0.4));
  report("16 notes a second, with four busy loops of 500 ms", {
    Attacca: aim(told(ours), ours.missed + ours.stray === 0),
    Strudel: told(theirs),
  });
});

test("swaps with a large state", async ({ lab }) => {
  const moving = `${points(5000)}\nsetTimeout(() => { for (const point of points) globalThis.moves = Math.floor(++point.x); }, 300);`;
  const versions = Array.from({ length: 6 }, (_, edit) => ticking(`${moving} // ${edit}`));
  const playground = await lab.attacca();
  await playground.run(ticking());
  await playground.listen(0.5);
  const from = await playground.audioTime();
  await timeRuns(playground, versions, 3000);
  const notes = missedSteps(await playground.recording(from, (await playground.audioTime()) + 3));
  expect(await playground.peek("moves")).toBe(versions.length);
  report("Six swaps with 5 MB of state, all of it changed between them", {
    notes: aim(told(notes), notes.missed + notes.stray === 0),
  });
});

/** Runs in the sandbox, and looks at the stage after each frame. */
function countBlankFrames() {
  const request = requestAnimationFrame.bind(window);
  const pixel = new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
  window.seen = { frames: 0, blank: 0 };
  window.requestAnimationFrame = (callback) =>
    request((timeMs) => {
      callback(timeMs);
      pixel.reset();
      pixel.drawImage(document.querySelector("canvas"), -5, -5);
      const [red, , blue] = pixel.getImageData(0, 0, 1, 1).data;
      window.seen.frames++;
      if (red !== 0 || blue !== 255) window.seen.blank++;
    });
}

test("200 swaps", async ({ lab }) => {
  const version = (edit) =>
    ticking(
      `createVisualisation.setup(({ onRender }) => onRender(({ background }) => background({ color: "rgb(0 ${edit} 255)" }))).render();`,
    );
  const playground = await lab.attacca(countBlankFrames);
  await playground.run(version(255));
  await playground.listen(0.5);
  await playground.ask("seen = { frames: 0, blank: 0 }");
  const from = await playground.audioTime();
  await timeRuns(
    playground,
    Array.from({ length: 200 }, (_, edit) => version(edit)),
    100,
  );
  const { frames, blank } = await playground.peek("seen");
  const notes = missedSteps(await playground.recording(from, await playground.audioTime()));
  report("200 swaps", {
    frames: aim(`${blank} of ${frames} blank`, frames > 0 && blank === 0),
    notes: aim(told(notes), notes.missed + notes.stray === 0),
  });
});
