import { expect } from "@playwright/test";
import { peak, slice } from "../../runtime/sound/testing/analysis";
import { expectOnGrid, hitsIn } from "../fixtures/grid";
import { test } from "./harness/test";

const SYNTH = "new Tone.Synth({ envelope: { attack: 0.001, sustain: 1, release: 0.005 } }).toDestination()";
const PLAYERS = {
  "a loop of drums": `loop("a", "rim*8");`,
  "a loop on a Tone synth": `loop("a", "[c5 ~]*8", { instrument: ${SYNTH} });`,
  "Tone's transport": `const synth = ${SYNTH};
    new Tone.Loop((time) => synth.triggerAttackRelease("C5", 0.125, time), "8n").start(0);
    Tone.getTransport().start();`,
};

for (const [name, code] of Object.entries(PLAYERS)) {
  test(`a stall that was expected, as when an export starts, costs ${name} no note`, async ({
    playground,
  }) => {
    await playground.run(`import { loop } from "attacca"; import * as Tone from "tone"; ${code}`);
    await playground.stepSeconds(0.5);
    const from = await playground.audioTime();
    await playground.stepSeconds(0.5);
    await playground.send("expectStalls", true);
    await playground.stall(0.6);
    await playground.stepSeconds(0.5);
    await playground.send("expectStalls", false);
    const recording = await playground.recording(from, from + 3);
    expectOnGrid(recording, 0.25);

    // Nor is a note cut short: each lasts as the first does.
    const { samples, sampleRate } = recording;
    const levels = hitsIn(recording)
      .slice(0, -1)
      .map((at) => peak(slice(samples, sampleRate, at + 0.1, at + 0.12)));
    expect(levels).toEqual(levels.map(() => expect.closeTo(levels[0])));
  });
}
