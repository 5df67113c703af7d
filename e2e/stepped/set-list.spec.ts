import { expect } from "@playwright/test";
import { note, smf, track } from "../../runtime/song/testing/write-smf";
import { expectOnGrid, hitsIn } from "../fixtures/grid";
import { test } from "./harness/test";

test(
  "a run on the bar is heard, though its Tone instrument leaves for a channel before the bar line",
  { tag: "@quick" },
  async ({ playground }) => {
    // The first note comes just after the bar line, so it is scheduled between the hand-over and that line.
    const notes = Array.from({ length: 16 }, (_, index) => note(10 + 50 * index, 10, 81));
    await playground.addAsset("a.mid", smf([track(notes.flat())]));
    await playground.run(`import { tempo } from "attacca"; tempo(240);`);
    await playground.stepSeconds(0.3);
    const { outcome } = await playground.start(
      `import { song, tempo } from "attacca"; import * as Tone from "tone"; tempo(240);
      const instrument = new Tone.Synth({ envelope: { attack: 0.001, release: 0.01 } }).toDestination();
      (await song("a.mid", { instrument })).play();`,
      { at: "bar" },
    );
    // With real speakers, the picture and the state take over some time after the sound.
    await playground.stepSeconds(0.85);
    await playground.stall(0.06);
    expect(await outcome()).toEqual({ ok: true, problems: [] });
    const recording = await playground.listen(1.2, 0.1);
    expect(hitsIn(recording).length).toBeGreaterThanOrEqual(4);
    expectOnGrid(recording, 0.25);
  },
);
