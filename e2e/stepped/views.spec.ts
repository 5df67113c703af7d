import { expect } from "@playwright/test";
import { note, smf, track } from "../../runtime/song/testing/write-smf";
import { coloursAt } from "../fixtures/stage-picture";
import { BACKDROP, BLACK, BLUE, down, LIME, RED, sketch, staged, up, WHITE } from "../fixtures/views";
import { test } from "./harness/test";

test.use({ stageSize: { width: 700, height: 400 } });

/** Steps until the places of a `staged` sketch have these colours. */
function expectColours(playground, ...places) {
  const fractions = places.map(([x, y]) => [x / 700, y / 400]);
  return playground
    .poll(() => coloursAt(playground.frame, fractions))
    .toEqual(places.map(([, , colour]) => colour));
}

/** One octave in the lower half: each white key is 100 wide. */
const OCTAVE = `lowestNote: "C4", highestNote: "B4", height: 200, whiteKeyColor: "white", blackKeyColor: "blue"`;
const STEADY = `envelope: { sustain: 1, release: 0 }`;

test.describe("views on the canvas", { tag: "@quick" }, () => {
  test("the piano lights the notes that it is limited to, and has the look that it is given", async ({
    playground,
  }) => {
    await playground.run(
      staged(`globalThis.piano = showPiano({ ${OCTAVE}, ${STEADY}, color: "red", channel: [1, 3] })`),
    );
    await playground.midi(down(60), down(62, 2), down(66, 3));
    await expectColours(
      playground,
      [50, 380, RED],
      [150, 380, WHITE],
      [386, 250, RED],
      [90, 250, BLUE],
      [50, 190, BLACK],
    );
    await playground.midi(up(60), up(62, 2));
    await expectColours(playground, [50, 380, WHITE]);

    const set = (options) => playground.frame.evaluate((options) => globalThis.piano.set(options), options);
    await set({ gap: 30, strokeWidth: 10, strokeStyle: "lime", cornerRadius: 30, blackKeyOffset: -40 });
    await expectColours(playground, [100, 370, BLACK], [85, 350, LIME], [14, 398, BLACK], [90, 180, BLUE]);
    await set({
      x: 100,
      y: 100,
      whiteKeyWidth: 50,
      whiteKeyHeight: 80,
      blackKeyWidth: 20,
      blackKeyHeight: 30,
      gap: 10,
    });
    expect(await playground.frame.evaluate(() => ["D4", 68, "C5"].map(globalThis.piano.keyBounds))).toEqual([
      { x: 155, y: 100, width: 40, height: 80 },
      { x: 340, y: 60, width: 20, height: 30 },
      undefined,
    ]);
    await playground.frame.evaluate(() => globalThis.piano.remove());
    await expectColours(playground, [175, 150, BLACK]);

    await playground.run(
      staged(
        `showPiano({ ${OCTAVE}, color: "red", hitColor: "red", sizeBoost: 60, envelope: { decay: 30000 } })`,
      ),
    );
    await playground.midi(down(71));
    await expectColours(playground, [650, 185, RED], [585, 380, RED]);
    await playground.run(
      staged(`showPiano({ ${OCTAVE}, color: "red", fadeToBackground: true, envelope: { decay: 50 } })`),
    );
    await expectColours(playground, [650, 380, WHITE]);

    await playground.run(
      staged(`loop("a", "c4"); loop("b", "d4"); loop("c", "e4");
        showPiano({ ${OCTAVE}, ${STEADY}, color: ["red", "lime", "blue"], track: ["b", "c"] });
        showPiano({ ${OCTAVE}, ${STEADY}, y: 0, source: "midi", color: ({ note }) => (note === "B4" ? "lime" : "red") })`),
    );
    await expectColours(
      playground,
      [50, 380, WHITE],
      [150, 380, LIME],
      [250, 380, BLUE],
      [150, 180, WHITE],
      [650, 180, LIME],
    );
  });

  test("views obey the swap contract", async ({ playground }) => {
    const fading = (more = "") =>
      staged(`showPiano({ ${OCTAVE}, color: "black", envelope: { sustain: 1, release: 20000 } }); ${more}`);
    const grey = async () => Number((await playground.pixel(50 / 700, 0.95)).split(",")[0]);
    await playground.run(fading());
    await playground.midi(down(60), up(60));
    await playground.poll(grey).toBeGreaterThan(5);
    const before = await grey();
    // The first frame of the new run is read as it is drawn.
    await playground.run(
      fading(`createVisualisation.setup(({ visualisation }) => visualisation.addPermanently("probe", animatable().withRenderer(({ context }) => {
        globalThis.first ??= context.getImageData(context.canvas.width / 14, context.canvas.height * 0.95, 1, 1).data[0]; }))).render();
        import { animatable } from "attacca"`),
    );
    expect(await playground.peek("first")).toBeGreaterThanOrEqual(before);
    expect(await playground.peek("first")).toBeLessThan(200);

    const waiting = await playground.start(
      sketch(
        `showPiano({ y: 0 }); showSvgPiano(); showTypingKeyboard(); await new Promise((go) => (globalThis.go = go)); throw new Error("no");`,
      ),
    );
    const elements = playground.frame.locator(".piano, .keyboard");
    await expect(elements).toHaveCount(2);
    await expect(elements.filter({ visible: true })).toHaveCount(0);
    await expectColours(playground, [20, 20, BLACK], [650, 380, WHITE]);
    await playground.frame.evaluate(() => globalThis.go());
    expect((await waiting.outcome()).ok).toBe(false);
    await expect(elements).toHaveCount(0);

    for (const [code, message] of [
      [
        `showPiano({ lowestNote: 128 })`,
        `showPiano's lowestNote must be a note from 0 ("C-1") to 127 ("G9"), but it is 128.`,
      ],
      [`showPiano({ lowestNote: "C5", highestNote: 60 })`, `lowestNote, "C5", is above its highestNote, 60`],
      [`showPiano({ gap: -1 })`, `showPiano's gap must be 0 or more, but it is -1. Write gap: 2.`],
      [`showPiano({ colour: "red" })`, `Did you mean "color"?`],
      [`showPiano({ envelope: { sustain: 2 } })`, `envelope's sustain must be from 0 to 1, but it is 2`],
      [`showPiano({ width: "wide" })`, `a number or a percentage above 0, but it is "wide"`],
      [`showDiamondChord({ color: "gren" })`, `Did you mean "green"?`],
      [`showDiamondChord({ maximumNote: 60.5 })`, `but it is 60.5`],
      [
        `showSvgPiano({ keys: [1, 3] })`,
        `keys[1] must be 0 (left out), 1 (drawn) or 2 (active), but it is 3`,
      ],
      [`showSvgPiano({ labels: { H4: "h" } })`, `labels has "H4", which is not a note`],
      [`showPianoRoll({ source: "patern" })`, `Did you mean "pattern"?`],
      [`showPianoRoll({ direction: "down", secondsAhead: 0 })`, `would show no time at all`],
      [`showStepGrid({ channel: 0 })`, `a whole number from 1 to 16, but it is 0`],
      [`showScope({ input: "bass" })`, `an instrument or a node that has an output, but it is "bass"`],
      [`showSpectrum({ lowestHertz: 900, highestHertz: 100 })`, `must be below its highestHertz`],
      [`showTypingKeyboard("100%")`, `must be an object`],
      [`for (;;) showScope()`, `A sketch can show 256 views`],
    ]) {
      expect((await playground.attempt(sketch(code))).problems, code).toMatchObject([
        { message: expect.stringContaining(message), line: 2 },
      ]);
    }
    await expectColours(playground, [650, 380, WHITE]);

    await playground.run(sketch(`showDiamondChord(); setTimeout(() => showPiano({ ${OCTAVE} }))`));
    await expectColours(playground, [650, 380, WHITE]);
    await playground.run(sketch(`showDiamondChord()`));
    await expectColours(playground, [650, 380, BACKDROP]);
    // Over a layer the canvas stays clear, which reads as black.
    await playground.run(
      sketch(`import { svgLayer } from "attacca"; showDiamondChord(); svgLayer({ position: "below" })`),
    );
    await expectColours(playground, [650, 380, BLACK]);
  });

  test("a misspelt track and a bad answer of a colour function are reported at the view's line", async ({
    playground,
  }) => {
    await playground.run(
      sketch(
        `showPiano({ track: "bas" }); loop("bass", "c2");\nshowDiamondChord({ source: "midi", color: () => "gren" })`,
      ),
    );
    await playground.midi(down(60));
    await playground
      .poll(() => playground.logs())
      .toMatchObject([
        { level: "warn", line: 2, text: expect.stringContaining(`Did you mean "bass"?`) },
        { level: "error", line: 3, text: expect.stringContaining(`Did you mean "green"?`) },
      ]);
  });

  test("diamonds are hollow, as large as their notes, and shrink under the maximum", async ({
    playground,
  }) => {
    const diamonds = (more) =>
      staged(
        `showDiamondChord({ sizeOffset: -200, sizeMultiplier: 5, maximumNote: 100, strokeWidth: 6, color: "red", releaseTime: 0, ${more} })`,
      );
    await playground.run(diamonds("boostTime: 0"));
    await playground.midi(down(60), down(100));
    await expectColours(playground, [375, 225, RED], [275, 125, RED], [350, 200, BLACK], [400, 250, BLACK]);
    await playground.midi(down(110));
    await expectColours(playground, [362, 212, RED], [412, 262, RED], [425, 275, RED]);
    await playground.midi(up(60), up(100), up(110));
    await expectColours(playground, [425, 275, BLACK]);

    await playground.run(diamonds(`boostTime: 30000, sizeBoost: 100, hitColor: "lime"`));
    await playground.midi(down(60));
    await playground.poll(() => playground.pixel(399 / 700, 249 / 400)).toMatch(/^\d\d?,2\d\d,0$/);
  });

  test("the roll shows coming and played notes by track, in each direction", async ({ playground }) => {
    // A bar lasts 12 s, so the picture moves slowly. The first loop rests until the second has had a bar.
    const loops = `tempo(20); loop("a", "<~ ~ c4 c4>"); loop("b", "<~ b4 ~ ~>");`;
    const roll = (more) =>
      `showPianoRoll({ lowestNote: "C4", highestNote: "B4", piano: false, color: ["red", "lime"], ${more} })`;
    await playground.run(staged(`${loops} ${roll("secondsAhead: 36")}`));
    await expectColours(playground, [50, 110, RED], [50, 350, BLACK], [650, 250, LIME], [650, 100, BLACK]);
    await playground.run(staged(`${loops} ${roll(`direction: "left", secondsAhead: 36, secondsBehind: 0`)}`));
    await expectColours(playground, [510, 372, RED], [260, 28, LIME], [510, 28, BLACK]);

    await playground.send("setMix", { muted: ["b"], soloed: [] });
    await expectColours(playground, [510, 372, RED], [260, 28, BLACK]);

    await playground.run(staged(roll("secondsBehind: 1")));
    await playground.midi(down(62));
    await expectColours(playground, [150, 20, RED], [250, 20, BLACK]);
    await playground.midi(up(62));
    await playground.run(staged(roll(`direction: "right", secondsBehind: 10, track: "a"`)));
    await expectColours(playground, [100, 314, BLACK]);
    await playground.run(staged(roll(`direction: "right", secondsBehind: 10`)));
    await expectColours(playground, [100, 314, RED], [650, 314, BLACK]);
  });

  test("the roll follows a song's tracks, seeks, speed and laps, and its range holds the song", async ({
    playground,
  }) => {
    // C4 lasts from 0 to 10 s, and B4 from 20 s to the end at 30 s. The roll holds 40 s, so 10 units are a second.
    await playground.addAsset("a.mid", [
      ...smf([track([]), track(note(0, 2000, 60)), track(note(4000, 2000, 71, 2))]),
    ]);
    const player = (range) =>
      staged(`globalThis.piece = await song("a.mid", { instrument: "keys" });
        showPianoRoll({ ${range}, secondsAhead: 40, piano: false, grid: false, color: ["blue", "red", "lime"] });`);
    const tell = (code) => playground.frame.evaluate(`void (${code})`);
    await playground.run(player(`lowestNote: "C4", highestNote: "B4"`));
    await expectColours(
      playground,
      [50, 310, RED],
      [50, 290, BLACK],
      [650, 190, LIME],
      [650, 110, LIME],
      [50, 50, BLACK],
    );
    await tell("piece.seek(15), (piece.loop = true)");
    await expectColours(
      playground,
      [50, 390, BLACK],
      [650, 340, LIME],
      [50, 240, RED],
      [50, 140, BLACK],
      [650, 40, LIME],
    );
    await tell("(piece.speed = 0.5), (piece.tracks[1].muted = true)");
    await expectColours(playground, [650, 340, BLACK], [650, 200, LIME], [50, 50, BLACK]);
    await tell("piece.play(19.9)");
    await expectColours(playground, [650, 270, "77,255,77"], [650, 150, BLACK]);

    await playground.addAsset("low.mid", [...smf([track(note(9000, 10, 25)), track(note(9000, 10, 110))])]);
    await playground.run(
      sketch(`globalThis.piano = showPiano({ track: 0 }); await song("low.mid", { instrument: "keys" })`),
    );
    expect(
      await playground.frame.evaluate(() => [23, 24, 84, 85].map((key) => !!globalThis.piano.keyBounds(key))),
    ).toEqual([false, true, true, false]);
  });

  test("looking ahead reads each bar once, and a bar that fails does not refuse the run", async ({
    playground,
  }) => {
    await playground.run(sketch("tempo(20)"));
    await playground.run(
      sketch(`tempo(20); globalThis.reads = {}; globalThis.frameCount = 0;
        loop("a", pattern("c4").map(({ time, value }) => { reads[time] = (reads[time] ?? 0) + 1; if (time === 3) throw new Error("later"); return value; }));
        showPianoRoll({ secondsAhead: 60, color: () => (frameCount++, "red") }); showStepGrid(); showPiano();`),
    );
    await playground.poll(() => playground.peek("frameCount")).toBeGreaterThan(100);
    expect(await playground.peek("reads")).toMatchObject({ 2: 1, 3: 1, 4: 1 });
    expect(await playground.logs()).toEqual([]);
  });

  test("a swap that makes the roll read many bars loses no note", async ({ playground }) => {
    // This stands for the time that reading a note takes. As code of the sketch, it would have the guard feed the music.
    await playground.frame.evaluate(() => {
      globalThis.slowly = ({ value }) => {
        performance.now();
        return value;
      };
    });
    const music = `loop("pulse", "rim*16");
      for (let index = 0; index < 12; index++) loop("soft" + index, pattern("0*256").scale("c4 minor").map(slowly).mask("<0!16 1!48>"));
      createVisualisation.setup(({ onNoteDown }) => onNoteDown(({ time }) => (globalThis.times ??= []).push(time))).render();`;
    const count = async () => (await playground.peek("times"))?.length ?? 0;
    await playground.run(sketch(music));
    await playground.poll(count).toBeGreaterThan(2);
    const swapSeconds = await playground.audioTime();
    await playground.run(sketch(`${music} showPianoRoll({ secondsAhead: 20 })`));
    expect((await playground.audioTime()) - swapSeconds).toBeGreaterThan(0.5);
    await playground.poll(count).toBeGreaterThan((await count()) + 8);
    const times = await playground.peek("times");
    expect(new Set(times.slice(1).map((time, index) => Math.round((time - times[index]) / 125)))).toEqual(
      new Set([1]),
    );
  });

  test("the step grid has a row for each drum and melody, and follows an edit", async ({ playground }) => {
    // Rows are about 61 high, and a cell is 167 wide. The playhead stays in the first cell for 3 s.
    const grid = (drums) =>
      staged(
        `tempo(20); loop("beat", "${drums}"); loop("bass", "~ ~ c2 c3"); showStepGrid({ steps: 4, labels: false, color: ["red", "lime"] })`,
      );
    await playground.run(grid("~ ~ bd ~, ~ ~ ~ hh"));
    await expectColours(playground, [600, 110, RED], [433, 170, RED], [433, 303, LIME], [600, 218, LIME]);
    expect(await playground.pixel(433 / 700, 110 / 400)).not.toBe(RED);
    await playground.run(grid("~ ~ ~ bd, ~ ~ hh ~"));
    await expectColours(playground, [433, 110, RED], [600, 170, RED]);
  });

  test("the scope and the spectrum show what is heard, or one input or track", async ({ playground }) => {
    const tones = `import * as Tone from "tone";
      const low = new Tone.Oscillator({ frequency: 300, volume: -12 }).toDestination().start();
      const high = new Tone.Oscillator({ frequency: 4500, volume: -30 }).toDestination().start();`;
    const bands = `bands: 7, lowestHertz: 100, highestHertz: 12800, color: "red"`;
    await playground.run(
      staged(
        `${tones} showSpectrum({ ${bands}, y: 0, height: 200 }); showSpectrum({ ${bands}, y: 200, input: high })`,
      ),
    );
    await expectColours(
      playground,
      [150, 60, RED],
      [350, 150, BLACK],
      [550, 150, RED],
      [550, 40, BLACK],
      [150, 350, BLACK],
      [550, 350, RED],
    );

    await playground.run(
      staged(`import * as Tone from "tone";
      const sine = (volume) => ({ instrument: new Tone.Synth({ volume, oscillator: { type: "sine" }, envelope: { sustain: 1 } }).toDestination() });
      loop("low", "300hz", sine(-10)); loop("high", "4500hz", sine(-28));
      showSpectrum({ ${bands}, y: 0, height: 200 }); showSpectrum({ ${bands}, y: 200, track: "high" })`),
    );
    await playground.setHidden(true);
    await playground.stepSeconds(2.5);
    await playground.setHidden(false);
    await expectColours(playground, [150, 100, RED], [550, 150, RED], [150, 350, BLACK], [550, 350, RED]);

    await playground.run(staged(`showScope({ color: "lime", strokeWidth: 8 })`));
    await expectColours(playground, [100, 200, LIME], [600, 200, LIME], [100, 100, BLACK]);
    // A quarter of a period after the trigger, a sine at -12 dB is at a quarter of full scale.
    await playground.run(
      staged(`${tones} showScope({ color: "lime", strokeWidth: 8, gain: 2, input: low })`),
    );
    const { sampleRate } = await playground.listen(0);
    const quarter = (700 * sampleRate) / 300 / 4 / 1024;
    await expectColours(playground, [quarter, 100, LIME], [3 * quarter, 300, LIME], [quarter, 300, BLACK]);
  });
});
