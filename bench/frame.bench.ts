import { ratio, report, spread } from "./figures";
import { test } from "./lab";
import { timeFrames } from "./probes";
import { circles } from "./sketches";

/** Draws what `circles` does, in the page: by hand, or with p5 where that is loaded. */
function drawCircles({ count, width, height }) {
  const places = Array.from({ length: count }, (_, index) => [(index * 37) % 600, (index * 53) % 450]);
  const radiusAt = (ms) => (ms < 2000 ? 2 + (6 * ms) / 2000 : 8 - 4 * Math.min(1, (ms - 2000) / 60000));
  const startMs = performance.now();
  if (window.p5) {
    return void new window.p5((p) => {
      p.setup = () => p.createCanvas(width, height);
      p.draw = () => {
        const ms = performance.now() - startMs;
        p.background(255);
        for (const [x, y] of places) {
          p.fill(255, 99, 71, 128);
          p.stroke(0, 0, 128, 128);
          p.circle(x, y, 2 * radiusAt(ms));
        }
      };
    });
  }
  const canvas = document.body.appendChild(
    Object.assign(document.createElement("canvas"), { width, height }),
  );
  const context = canvas.getContext("2d");
  requestAnimationFrame(function frame() {
    requestAnimationFrame(frame);
    const ms = performance.now() - startMs;
    Object.assign(context, { globalAlpha: 1, fillStyle: "white" }).fillRect(0, 0, width, height);
    for (const [x, y] of places) {
      context.globalAlpha = 0.5;
      context.fillStyle = "tomato";
      context.strokeStyle = "navy";
      context.beginPath();
      context.arc(x, y, radiusAt(ms), 0, 2 * Math.PI);
      context.fill();
      context.stroke();
    }
  });
}

/** Adds the coming frames to those of earlier rounds. */
async function addFrames(found, page, frame) {
  await page.waitForTimeout(2500);
  const { script, whole } = await frame.evaluate(() => window.takeFrames(120));
  found.script.push(...script);
  found.whole.push(...whole);
}

// The three take turns, since a shared machine's speed drifts.
for (const [count, rounds] of [
  [2000, 4],
  [20_000, 1],
]) {
  test(`a frame of ${count}`, async ({ lab }) => {
    const [ours, byHand, p5] = [0, 1, 2].map(() => ({ script: [], whole: [] }));
    for (let round = 0; round < rounds; round++) {
      const playground = await lab.attacca(timeFrames);
      await playground.run(circles(count));
      await addFrames(ours, playground.page, playground.frame);
      const [width, height] = await playground.ask("[innerWidth, innerHeight]");
      for (const [found, peer] of [[byHand], [p5, "p5"]]) {
        const page = await lab.peer(peer);
        await page.evaluate(timeFrames);
        await page.evaluate(drawCircles, { count, width, height });
        await addFrames(found, page, page);
      }
    }
    const both = ({ script, whole }) => `script ${spread(script)}, whole frame ${spread(whole)}`;
    report(`A frame of ${count} animatables`, {
      Attacca: both(ours),
      "by hand": both(byHand),
      p5: both(p5),
      "script, to by hand": ratio(ours.script, byHand.script, 3),
      // With more, Chromium draws before the script has ended, which all three then spend their time on.
      ...(count === 2000 && { "script, to p5": ratio(ours.script, p5.script, 0.25) }),
    });
  });
}
