import { expect } from "@playwright/test";
import { isWholeSketch } from "../../app/features/learn/workshop/workshop";
import { amplitudeAt, bandShare, centroid, peak, rms } from "../../runtime/sound/testing/analysis";
import { scriptBlocks } from "../../scripts/snippets.js";
import { hitsIn } from "../fixtures/grid";
import { LESSON_NAMES, sourceOf, textOf } from "../fixtures/lessons";
import { isNear, pixelsOn, shareUnlikeTheCorner } from "../fixtures/stage-picture";
import { listenThenDraw, resetToSilence, test } from "./harness/sweep";

test.use({ stageSize: { width: 400, height: 300 } });

const pixelsThat =
  (isWanted) =>
  ({ pixels }) =>
    pixels.filter(isWanted).length;
const pixelsOf = (...colour) => pixelsThat((pixel) => isNear(pixel, colour));
const levelIn =
  (from, to) =>
  ({ samples, sampleRate }) =>
    rms(samples) * Math.sqrt(bandShare(samples, sampleRate, from, to));

/**
 * What each solution has at least half as much again of as its sketch, by the lesson's task. A lesson is heard unless
 * it `isSilent`, and middle C is `played` on the computer's keys where it asks for that.
 */
const LESSONS = {
  "01-one-circle": { isSilent: true, grows: pixelsOf(0, 191, 255) },
  "02-one-drum": { grows: levelIn(8000, 16000) },
  "03-shapes": { isSilent: true, grows: pixelsOf(255, 255, 255) },
  "04-movement": { grows: pixelsOf(0, 255, 127) },
  "05-notes": { played: "tapped", grows: pixelsThat(([red, , blue]) => blue > 200 && blue > red) },
  "06-hold-and-release": { played: "tapped", grows: pixelsThat(([, green, blue]) => green > blue + 20) },
  "07-state": { grows: pixelsOf(255, 105, 180) },
  "08-rhythm": { grows: (heard) => hitsIn(heard).length },
  "09-notation": { grows: levelIn(40, 120) },
  "10-patterns": {
    grows: ({ samples, sampleRate }) =>
      amplitudeAt(samples, sampleRate, 783.99) + amplitudeAt(samples, sampleRate, 698.46),
  },
  "11-sound": { grows: ({ samples, sampleRate }) => centroid(samples, sampleRate) },
  "12-midi": { played: "held", grows: ({ samples, sampleRate }) => bandShare(samples, sampleRate, 310, 410) },
  "13-songs": { grows: (heard) => 1 / levelIn(60, 350)(heard) },
  "14-sharing": { grows: pixelsOf(0, 128, 128) },
  "15-a-small-set": { grows: levelIn(40, 120) },
};

async function experience(playground, name, { isSilent, played }) {
  const sendKey = (bytes) => playground.send("midi", bytes, "keyboard", "KeyA");
  await resetToSilence(playground);
  await playground.run(sourceOf(name));
  if (played) await sendKey([0x90, 60, 100]);
  if (played === "tapped") await sendKey([0x80, 60, 0]);
  const heard = await listenThenDraw(playground, isSilent ? 0.3 : played ? 1.2 : 2);
  const pixels = await pixelsOn(playground.frame);

  expect.soft(await playground.logs(), name).toEqual([]);
  expect.soft(peak(heard.samples) > 0.03, `${name} is heard`).toBe(!isSilent);
  expect.soft(shareUnlikeTheCorner(pixels), `${name} is seen`).toBeGreaterThan(0.005);
  return { ...heard, pixels };
}

test("every lesson's sketch plays, and its solution does what the task asks", async ({ playground }) => {
  expect(Object.keys(LESSONS)).toEqual(LESSON_NAMES);
  for (const [name, lesson] of Object.entries(LESSONS)) {
    const before = lesson.grows(await experience(playground, name, lesson));
    const after = lesson.grows(await experience(playground, `${name}.solution`, lesson));
    expect.soft(after, name).toBeGreaterThan(1.5 * before);
  }
});

test("every example that can be run from a lesson's text is heard", async ({ playground }) => {
  const examples = LESSON_NAMES.flatMap((name) => scriptBlocks(textOf(name))).filter(isWholeSketch);
  expect(examples).not.toEqual([]);
  for (const example of examples) {
    await resetToSilence(playground);
    await playground.run(example);
    expect.soft(peak((await playground.listen(0.7)).samples), example).toBeGreaterThan(0.03);
  }
});
