// The edits of STATE_CASES, a folder that is not part of the project. Each sketch there has a `probe` of its state.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "./harness/sweep";

const FOLDER = process.env.STATE_CASES;
test.skip(!FOLDER, "STATE_CASES names no folder of cases.");
const read = (name) => readFileSync(`${FOLDER}/${name}`, "utf8");

const SIZE = { width: 640, height: 480 };
const countsOn = (before, after) => {
  expect(before.n).toBeGreaterThan(0.1);
  expect(after.n).toBeGreaterThanOrEqual(before.n);
};
const phraseGoesOn = (before, after) => {
  const steps = after.heard.split(" ").map(Number);
  expect(steps.length).toBeGreaterThan(before.heard.split(" ").length);
  expect(steps).toEqual(steps.map((_, index) => steps[0] + index));
};

/** By the start of a case's name: what its probe gives after the edit, and what the user is told. All others count on. */
const EXPECTED = {
  "settings object": { has: { size: 60 } },
  "withState: one key": { has: { size: 60 } },
  "class gains a field": { has: { size: "9" } },
  "class field's value edited": { has: { size: "9" } },
  "start value from Date.now()": {
    check: (before, after) => expect(after.elapsed).toBeGreaterThan(before.elapsed),
  },
  "spawned objects hold a closure": {
    has: { size: 9 },
    check: (_, after) => expect(after.seen).toBe(after.n),
  },
  generator: { check() {}, restarts: true, told: { melody: "unreadable" } },
  "let derived from a slider": { has: { v: 6 } },
  "particles whose size comes": { has: { size: 9 } },
  "memo cache": { restarts: true, told: { cache: "hides" } },
  "lazy set-up": { restarts: true, told: { ps: "hides" } },
  "constant array that a handler shuffles: other": { restarts: true, has: { order: "b4 g4 e4 c4" } },
  "constant array that a handler shuffles: a note": {
    restarts: true,
    has: { order: "c4 e4 g4 a4" },
    told: { notes: "edited", turned: "hides" },
  },
  "set-up assigns": {
    restarts: true,
    check: (before, after) => expect(after.n).toBeLessThan(before.n),
    told: { size: "edited" },
  },
  "array emptied": {
    restarts: true,
    check: (before, after) => expect(after.n).toBeLessThan(before.n),
    told: { ps: "edited" },
  },
  "a typo in a note handler": {
    restarts: true,
    check: (before, after) => expect([before.size, after.size > 0]).toEqual(["NaN", true]),
    told: { size: "nan" },
  },
  "trails on the canvas": { restarts: true, has: { pixel: "255,0,0" } },
  "d3 force simulation that gains": { check: (_, after) => expect(after.inSim).toBe(after.n) },
  "Tone.": { restarts: true, check: phraseGoesOn },
  "a song": { has: { playing: true } },
};

test("each edit of state-edits.json is felt, and loses nothing in silence", async ({ page, playground }) => {
  for (const { name, before, after } of JSON.parse(read("state-edits.json"))) {
    await test
      .step(name, async () => {
        await page.setViewportSize(SIZE);
        await playground.reset();
        await playground.run(before);
        await playground.stepSeconds(name.startsWith("Tone") || name.startsWith("d3") ? 1.2 : 0.7);
        const earlier = await playground.ask("probe()");
        if (name.includes("performance mode")) {
          await page.setViewportSize({ width: 900, height: 700 });
          await playground.poll(() => playground.ask("document.querySelector('canvas').width")).toBe(900);
        }
        await playground.run(after);
        const { pieces } = await playground.lastReport("state");
        await playground.stepSeconds(name.startsWith("Tone") || name.startsWith("d3") ? 0.6 : 0.05);
        const later = await playground.ask("probe()");

        const [, { has = {}, check = undefined, restarts = false, told = {} }] = Object.entries(
          EXPECTED,
        ).find(([start]) => name.startsWith(start)) ?? [name, {}];
        expect(later).toMatchObject(has);
        if (!restarts) countsOn(earlier, later);
        check?.(earlier, later);
        expect(
          Object.fromEntries(pieces.filter(({ notice }) => notice).map(({ name, notice }) => [name, notice])),
        ).toEqual(told);
      })
      .catch((error) => expect.soft(error.message, name).toBe(""));
  }
});

test("a flag, a new field and an arrow method", async ({ playground }) => {
  async function playedAround(name, edit) {
    await playground.reset();
    for (const [index, source] of [read(name), edit(read(name))].entries()) {
      await playground.run(source);
      await playground.midi([0x90, 60 + 2 * index, 100], [0x80, 60 + 2 * index, 0]);
      await playground.stepSeconds(0.4);
    }
    return (await playground.logs()).map(({ text }) => text);
  }
  expect(await playedAround("ready-flag.ts", (source) => source)).toEqual(["played C4", "played D4"]);
  await playground.stepSeconds(2);
  await playground.midi([0x90, 62, 100]);
  await playground.expectPeak(0.1).toBeGreaterThan(0.1);
  expect(
    await playedAround("new-field.ts", (source) =>
      source.replace("// speed", "speed").replace("x += 1", "x += this.speed"),
    ),
  ).toEqual([]);
  expect(await playedAround("arrow-method.ts", (source) => source.replace(', "old")', ', "new")'))).toEqual([
    "C4 old 1",
    "D4 new,new 2",
  ]);
});
