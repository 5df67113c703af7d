import { readdirSync, readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { resetToSilence } from "../harness/sweep";
import { FLOOR_DECIBELS, inAttacca, levelsOf, playOtherMusic, SOUND, test } from "./judge";

const PACKAGE = "node_modules/tone/build/esm";
const ADDRESS = /https:\/\/tonejs\.github\.io\//g;
const WAYS = ["at once", "after other music", "across a swap"];
const SECONDS = 1.1;
const WINDOWS = 4;
/** A pluck is a few milliseconds of noise, and each page has its own. */
const PLUCK_DECIBELS = 8;

/** These are known to differ. */
const DIFFERENT = {
  "source/Noise.d.ts 1": "It starts an effect twice at one time, which plain Tone refuses.",
  "instrument/NoiseSynth.d.ts 1":
    "It plays at 0.05 s of the audio clock, which is past in any page that has been open.",
  "source/UserMedia.d.ts 1": "The plain page has no microphone.",
  "source/UserMedia.d.ts 2": "The plain page has no microphone.",
  "effect/Chebyshev.d.ts 1": "It peaks 34 dB above full scale, which the limiter holds back.",
};

/** The `@example`s of the installed Tone. Their sounds become assets. */
const examples = readdirSync(PACKAGE, { recursive: true })
  .filter((name) => name.endsWith(".d.ts"))
  .sort()
  .flatMap((name) =>
    [...readFileSync(`${PACKAGE}/${name}`, "utf8").matchAll(/@example\s*\n([^]*?)(?=^\s*\* @|\*\/)/gm)].map(
      ([, text], index) => ({
        name: `${name} ${index + 1}`,
        // Some are written as the body of a function that returns a rendering.
        program: `await (async () => {\n${text.replace(/^\s*\* ?/gm, "").replace(ADDRESS, "")}\n})();`,
      }),
    ),
  );

/** The names that a program may load, with each `baseUrl` that it has. */
function filesOf(program) {
  const strings = [...program.matchAll(/"([^"\n]*)"/g)].map(([, text]) => text);
  const folders = ["", ...strings.filter((text) => text.endsWith("/"))];
  return strings
    .filter((text) => /\.(mp3|wav)$/.test(text))
    .flatMap((name) => folders.map((folder) => folder + name));
}

test.use({ stageSize: { width: 64, height: 48 } });

test("the examples are all read", () => expect(examples.length).toBeGreaterThan(200));

for (const [turn, way] of WAYS.entries()) {
  test(`Tone's own examples do what they do on plain Tone, ${way}`, async ({ playground, plain }) => {
    test.setTimeout(600_000);
    // Each is played in one of the ways, unless all are asked for.
    const chosen = examples
      .filter(({ name }) => !(name in DIFFERENT))
      .filter((_, index) => process.env.EVERY_WAY || index % WAYS.length === turn);
    for (const { name, program } of chosen) {
      const right = await plain(program, SECONDS);
      await playground.setHidden(!program.includes("Draw"));
      await resetToSilence(playground);
      for (const file of filesOf(program)) await playground.addAsset(file.replace(/^\.\//, ""), SOUND);
      if (way === "after other music") await playOtherMusic(playground);
      if (way === "across a swap") await playground.attempt(inAttacca(program));
      await playground.ask("stepped.inbox.logs = []");
      const from = await playground.audioTime();
      await playground.attempt(inAttacca(program));
      const { samples } = await playground.recording(from, from + SECONDS);

      const errors = await playground.texts("error");
      expect
        .soft(errors.length > 0, `${name} fails: ${errors} | ${right.errors}`)
        .toBe(right.errors.length > 0);
      if (right.errors.length > 0) continue;
      expect.soft((await playground.texts()).length > 0, `${name} logs`).toBe(right.logs.length > 0);
      const [levels, rightLevels] = [samples, right.samples].map((each) => levelsOf(each, WINDOWS));
      const gaps = levels.slice(0, rightLevels.length).map((level, at) => Math.abs(level - rightLevels[at]));
      const message = `${name} sounds at ${levels.map(Math.round)} dB, and plain Tone at ${rightLevels.map(Math.round)}`;
      // After a swap, the last run's notes ring on beside the new ones.
      if (way === "across a swap")
        expect.soft(levels[0] > FLOOR_DECIBELS || rightLevels[0] === FLOOR_DECIBELS, message).toBe(true);
      else
        expect.soft(Math.max(...gaps), message).toBeLessThan(/PluckSynth/.test(program) ? PLUCK_DECIBELS : 3);
    }
  });
}
