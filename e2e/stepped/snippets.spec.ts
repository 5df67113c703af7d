import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { hashText } from "../../app/document/sketch/hash-text";
import { peak } from "../../runtime/sound/testing/analysis";
import { snippets } from "../../scripts/snippets.js";
import { referenceEntries } from "../fixtures/reference-entries";
import { showsPicture } from "../fixtures/stage-picture";
import { beep } from "../fixtures/wav";
import { listenThenDraw, resetToSilence, test } from "./harness/sweep";

test.use({ stageSize: { width: 320, height: 240 } });
// In one worker, which then generates the reference once.
test.describe.configure({ mode: "default" });

/** One of the gallery. */
const isExample = ({ name }) => /^examples\/[^/]+$/.test(name);
// The course's own tests run its lessons.
const sketches = snippets().filter(({ name }) => !name.startsWith("examples/lessons/"));

/** What a sketch's code promises. */
const SOUNDS = /^\s*loop\(|playEvents\(|\.play\(|\.start\(|\.noteOn\(|^\w+\.trigger/m;
const SENDS_MIDI = /midiOut\(|midiClockOut\(/;
const LOOK_SECONDS = 0.1;

/** The files that snippets name, which stand for the reader's own. */
async function addOwnAssets(playground) {
  await playground.addAsset("kick.wav", beep());
  await playground.addAsset("logo.png", readFileSync("public/icon-192.png"));
}

/** Steps until the stage is not blank and, if that is asked, there has been sound. */
async function seenAndHeard(playground, source, { sounds, patienceSeconds = 5 }) {
  const from = await playground.audioTime();
  const found = { seen: false, heard: false };
  for (let at = from; at < from + patienceSeconds; at += LOOK_SECONDS) {
    found.seen ||= await showsPicture(playground.frame, source);
    if (found.seen && (found.heard || !sounds)) break;
    const { samples } = await playground.recording(at, at + LOOK_SECONDS);
    found.heard ||= peak(samples) > 0.01;
  }
  return found;
}

/** Plays a note into the running sketch, and gives what is in the console, but for plain logs. */
async function complaints(playground) {
  await playground.midi([0x90, 60, 100], [0x80, 60, 0]);
  await playground.stepSeconds(0.1);
  return (await playground.logs()).filter(({ level }) => level !== "log");
}

test("every example of the reference is seen, and heard if it plays", async ({ playground }) => {
  await addOwnAssets(playground);
  const done = new Set();
  for (const { id, example } of referenceEntries()) {
    if (done.has(example)) continue;
    done.add(example);
    await resetToSilence(playground);
    expect.soft((await playground.attempt(example, { seed: hashText(id) })).problems, id).toEqual([]);
    const sounds = SOUNDS.test(example);
    const found = await seenAndHeard(playground, example, { sounds });
    expect.soft(found, id).toMatchObject(sounds ? { seen: true, heard: true } : { seen: true });
    // There is no device, which such an example must say.
    if (SENDS_MIDI.test(example))
      await playground
        .poll(() => complaints(playground), { message: id })
        .toMatchObject([{ level: "warn", text: expect.stringContaining("MIDI") }]);
    else expect.soft(await complaints(playground), id).toEqual([]);
  }

  // Neither measure passes by itself, or by what an earlier sketch left.
  const loud = `import { loop, showScope } from "attacca"; loop("a", "cr*8", { reverb: 1 }); showScope();`;
  await playground.run(loud);
  await seenAndHeard(playground, loud, { sounds: true });
  await resetToSilence(playground);
  await playground.run("");
  expect(await seenAndHeard(playground, "", { sounds: true, patienceSeconds: 0.5 })).toEqual({
    seen: false,
    heard: false,
  });
});

test.describe("with MIDI devices", () => {
  test.use({ midi: { inputs: ["Keys"], outputs: ["Synth"] } });

  test("every example is heard and seen", async ({ page, playground }) => {
    for (const { name, source } of sketches.filter(isExample)) {
      await resetToSilence(playground);
      await playground.run(source);
      const before = await page.screenshot();
      await playground.midi([0x90, 64, 100]);
      expect.soft(peak((await listenThenDraw(playground, 1.8)).samples), name).toBeGreaterThan(0.03);
      const after = await page.screenshot({ path: test.info().outputPath(`${name}.png`) });
      expect.soft(before.equals(after), name).toBe(false);
      expect.soft(await playground.logs(), name).toEqual([]);
    }
  });

  test("every other snippet of the TSDoc and the manual runs without a complaint", async ({ playground }) => {
    await addOwnAssets(playground);
    const inReference = new Set(referenceEntries().map(({ example }) => example));
    for (const { name, source } of sketches.filter(
      (each) => !isExample(each) && !inReference.has(each.source),
    )) {
      await playground.reset();
      expect.soft((await playground.attempt(source)).problems, name).toEqual([]);
      expect.soft(await complaints(playground), name).toEqual([]);
    }
  });
});
