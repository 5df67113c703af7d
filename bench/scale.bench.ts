import { note, smf, track } from "../runtime/song/testing/write-smf";
import { aim, median, report } from "./figures";
import { test } from "./lab";
import { heapOf, timeFrames, timeRun, timeRuns, workPerFrame } from "./probes";
import { attaccaLoops, circles, linesOfCode, points } from "./sketches";

const swapMs = async (playground, source) =>
  median(
    (
      await timeRuns(
        playground,
        [0, 1, 2, 3, 4, 5].map((edit) => `${source}\n// ${edit}`),
      )
    ).slice(1),
  );

/** The usual size, and what is timed at a size. */
const KINDS = {
  "objects, a frame with its drawing": [
    2000,
    async (playground, count) => {
      await playground.run(circles(count));
      await playground.page.waitForTimeout(2500);
      return workPerFrame(playground);
    },
  ],
  "lines, a swap": [150, (playground, count) => swapMs(playground, linesOfCode(count))],
  "loops, a swap": [16, (playground, count) => swapMs(playground, attaccaLoops(count))],
  "notes, loading": [
    10_000,
    async (playground, count) => {
      const bytes = smf([
        track(Array.from({ length: count }, (_, step) => note(2 * step, 5, 30 + (step % 60))).flat()),
      ]);
      const spans = [];
      for (const name of ["a.mid", "b.mid", "c.mid"]) {
        await playground.reset();
        await playground.addAsset(name, bytes);
        spans.push(
          await timeRun(
            playground,
            `import { song } from "attacca"; globalThis.piece = await song("${name}");`,
          ),
        );
      }
      return median(spans);
    },
  ],
  "KB of state, a swap": [500, (playground, kb) => swapMs(playground, points(kb))],
};

for (const [kind, [usual, time]] of Object.entries(KINDS)) {
  test(`ten times the ${kind}`, async ({ lab }) => {
    const found = [];
    for (const size of [usual, 10 * usual]) {
      const playground = await lab.attacca(timeFrames);
      const before = await heapOf(playground);
      const ms = await time(playground, size);
      found.push({ ms, mb: (await heapOf(playground)) - before });
      // Or the next page would start with this sketch.
      await playground.run("");
    }
    const growth = (key, unit) => {
      const [small, large] = found.map((each) => each[key]);
      return aim(
        `${small.toFixed(1)} to ${large.toFixed(1)} ${unit}, ${(large / small).toFixed(1)} x`,
        large <= 10 * small,
      );
    };
    report(`From ${usual} to ${10 * usual} ${kind}`, {
      time: growth("ms", "ms"),
      "the sandbox's heap": growth("mb", "MB"),
    });
  });
}
