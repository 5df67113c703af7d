import { expect } from "@playwright/test";
import { note, smf, track } from "../../runtime/song/testing/write-smf";
import { cents, peak, pitch, slice } from "../../runtime/sound/testing/analysis";
import { expectAccessible } from "../fixtures/axe";
import { expectOnGrid, hitsIn } from "../fixtures/grid";
import { test } from "../fixtures/playground";
import { realtime } from "../fixtures/realtime";
import { sineBank } from "../fixtures/sine-bank";
import { codeOf } from "../fixtures/site";

test.use({ midi: { outputs: ["Synth"] } });

const button = (page, name) => page.getByRole("button", { name, exact: true });
const list = (page) => page.getByRole("list", { name: "Set list" });
const names = (page) => list(page).locator(".name");
const entry = (page, title) => list(page).getByRole("button", { name: new RegExp(`^${title}`) });
const notices = (page) => page.getByRole("region", { name: "Notices" });
const isOpen = (page, title) => expect(page).toHaveTitle(`${title} · Attacca`);
const counting = (page, title) => page.getByRole("button", { name: new RegExp(`^Coming ${title} in \\d`) });

/** Stores the sketches under their titles, and adds them to the set list. */
async function lineUp(page, sketches) {
  await page.evaluate(async (sketches) => {
    const put = (database, name, record) =>
      new Promise((resolve) => {
        const opening = indexedDB.open(database, 1);
        opening.onupgradeneeded = () =>
          opening.result.createObjectStore(name, { keyPath: ["sketchId", "key"] });
        opening.onsuccess = () => {
          const transaction = opening.result.transaction(name, "readwrite");
          transaction.objectStore(name).put(record);
          transaction.oncomplete = () => resolve(opening.result.close());
        };
      });
    for (const [id, { source, assets = {}, ...rest }] of Object.entries(sketches)) {
      const draft = { id, title: id, seed: 1, files: { "main.ts": source }, network: false, savedAtMs: 1 };
      await put("attacca.library", "sketches", { version: 1, ...draft, ...rest });
      for (const [name, bytes] of Object.entries(assets)) {
        const blob = new Blob([Uint8Array.from(bytes)]);
        await put("attacca.assets", "assets", { sketchId: id, key: name, name, version: "1", blob });
      }
    }
  }, sketches);
  await page.getByRole("tab", { name: "Set list" }).click();
  for (const title of Object.keys(sketches)) {
    await page.getByLabel("Sketch to add").selectOption(title);
    await button(page, "Add").click();
  }
}

async function start(page, title) {
  await entry(page, title).click();
  await expect(page.getByRole("status", { name: "Run state" })).toContainText("Playing");
}

/** Puts the page's clock forward, so that the next press does not count as a slip of the last. */
function outlastDoublePress(page) {
  return page.evaluate(() => {
    const now = performance.now.bind(performance);
    performance.now = () => now() + 400;
  });
}

const FAILING = {
  Typo: { source: "\nconst = 1;" },
  Throws: {
    source: `import * as A from "attacca";\n\nA.createVisualisation.setup((s) => s.onRender(() => nope)).render();`,
  },
};

/** Such sketches have the same code and the same names of assets. A bar lasts a second, and has four notes. */
const twin = (name, colour, noteNumber) => ({
  source: `import * as A from "attacca"; import * as Tone from "tone";
A.tempo(240);
A.loop("quiet", "c4", { instrument: { triggerAttackRelease() {} } });
const instrument = new Tone.Synth({ volume: -9, oscillator: { type: "sine" }, envelope: { attack: 0.001, release: 0.01 } }).toDestination();
(await A.song("a.mid", { instrument })).play();
let count = 0;
const bag = A.keep("bag", () => ({ count: 0 }));
const blot = () => A.animatable().withRenderer(({ rect }) => rect({ x: 0, y: 0, width: 99, height: 99, fillStyle: "${colour}" }));
A.createVisualisation.setup(({ onNoteDown, onRender }) => {
  onNoteDown(({ visualisation, track, noteNumber }) => {
    if (track === "quiet") return void (globalThis.quiet ??= []).push(["${name}", count]);
    if (count === 0 && "${name}" === "One") visualisation.add("blot", blot().attack(1));
    (globalThis.notes ??= []).push(["${name}", noteNumber, count++, bag.count++]);
  });
  onRender(({ image, width, height, bar }) => {
    image({ asset: "a.svg", width, height });
    (globalThis.bars ??= {})["${name}"] = bar;
  });
}).render();`,
  assets: {
    "a.mid": [...smf([track(Array.from({ length: 240 }, (_, at) => note(50 * at, 10, noteNumber)).flat())])],
    "a.svg": [
      ...Buffer.from(
        `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" style="background:${colour}"/>`,
      ),
    ],
  },
});

test(
  "the next sketch takes over on the bar without a gap, with its own assets, and inherits nothing",
  realtime(),
  async ({ page, playground }) => {
    await lineUp(page, {
      One: twin("One", "red", 81),
      Two: twin("Two", "blue", 93),
      Three: { source: "" },
      ...FAILING,
    });
    await start(page, "One");
    await page.getByRole("tab", { name: "Mixer" }).click();
    await button(page, "Mute quiet").click();
    await page.getByLabel("Code, as plain text").fill(`${twin("One", "red", 81).source} // edited`);
    await expect(button(page, "Next Two")).toBeVisible();
    expect(await playground.pixel()).toBe("255,0,0");

    const from = await playground.audioTime();
    await expect
      .poll(async () => hitsIn(await playground.recording(from, await playground.audioTime())))
      .not.toEqual([]);
    await page.keyboard.press("Alt+PageDown");
    await page.keyboard.press("Alt+PageDown");
    await isOpen(page, "Two");
    const recording = await playground.recording(from, (await playground.audioTime()) + 1.2);
    expectOnGrid(recording, 0.25);
    const { samples, sampleRate } = recording;
    const hits = hitsIn(recording)
      .slice(0, -1)
      .map((at) => slice(samples, sampleRate, at + 0.004, at + 0.045));
    expect(hits.map((hit) => Math.round(cents(pitch(hit, sampleRate), 880) / 1200)).join("")).toMatch(
      /^0+1+$/,
    );
    expect(Math.max(...hits.map(peak)) / Math.min(...hits.map(peak))).toBeLessThan(1.3);

    const [notes, quiet, bars] = await playground.ask("[notes, quiet, bars]");
    const first = notes.findIndex(([name]) => name === "Two");
    expect(first % 4).toBe(0);
    expect(notes.slice(first - 1, first + 1)).toEqual([
      ["One", 81, first - 1, first - 1],
      ["Two", 93, 0, 0],
    ]);
    expect(quiet.find(([name]) => name === "Two")[1]).toBeLessThan(2);
    expect(bars.One).toBeCloseTo(first / 4, 0);
    expect(bars.Two).toBeGreaterThan(first / 4 + 1);
    expect([await playground.pixel(), await playground.pixel(0.02, 0.02)]).toEqual(["0,0,255", "0,0,255"]);
    await expect(button(page, "Mute quiet")).toHaveAttribute("aria-pressed", "false");

    // An edit of the new sketch is an ordinary swap again.
    await playground.run(`${twin("Two", "blue", 93).source} // edited`);
    const heardBefore = await playground.ask("notes.length");
    await expect.poll(() => playground.ask("notes.length")).toBeGreaterThan(heardBefore);
    const [, , count, kept] = await playground.ask("notes.at(-1)");
    expect([count > 4, kept]).toEqual([true, count]);

    await page.keyboard.press("Alt+PageUp");
    await isOpen(page, "One");
    expect(await codeOf(page)).toMatch(/edited$/);
    expect(await playground.pixel()).toBe("255,0,0");

    // A move that fails costs no note.
    const beforeFailures = await playground.audioTime();
    await page.getByRole("tab", { name: "Set list" }).click();
    for (const title of Object.keys(FAILING)) {
      await entry(page, title).click();
      await expect(notices(page)).toContainText(`"${title}" did not start`);
    }
    expectOnGrid(await playground.recording(beforeFailures, (await playground.audioTime()) + 0.5), 0.25);
    expect(await playground.logs()).toEqual([]);
  },
);

test("a sketch that fails is named and skipped, and Stop, Run and Previous call a move off", async ({
  page,
  playground,
}) => {
  const slow = `import * as A from "attacca"; A.tempo(30, { beatsPerBar: 32 }); A.loop("a", "rim*256");`;
  await lineUp(page, {
    One: { source: slow },
    ...FAILING,
    Last: { source: "" },
  });
  await start(page, "One");
  await expect(entry(page, "Typo")).toContainText("main.ts:2");
  await button(page, "Next").click();
  await expect(notices(page)).toContainText(/"Typo" did not start.*main\.ts:2/);
  await page.getByRole("button", { name: "Next Throws" }).waitFor();
  await outlastDoublePress(page);
  await button(page, "Next").click();
  await expect(notices(page)).toContainText(/"Throws" did not start.*main\.ts:3.*nope/);
  await expect(async () => expectOnGrid(await playground.listen(0.8), 0.25)).toPass();
  expect(await playground.logs()).toEqual([]);
  await expect(page.getByRole("status", { name: "Run state" })).toHaveText("Playing");

  for (const keys of ["Alt+PageUp", "Control+Enter", "Control+."]) {
    await entry(page, "Last").click();
    await expect(counting(page, "Last")).toBeVisible();
    if (keys === "Alt+PageUp") await expectAccessible(page, "set list");
    await page.keyboard.press(keys);
    await expect(button(page, "Next Last")).toBeVisible();
    await expect(page.getByRole("status", { name: "Run state" })).toContainText(
      keys === "Control+." ? "Stopped" : "Playing",
    );
    await isOpen(page, "One");
    await expect(notices(page).getByText("did not start")).toHaveCount(0);
  }
  await button(page, "Next").click();
  await isOpen(page, "Last");
});

test("calling off a slow set-up leaves the open sketch alone, and Panic still reaches its SoundFont", async ({
  page,
  playground,
}) => {
  const font = `import * as A from "attacca"; A.tempo(30, { beatsPerBar: 32 }); const { synth } = await A.soundfont("a.sf2");`;
  const assets = { "a.sf2": [...sineBank()] };
  await lineUp(page, {
    One: {
      source: `${font} synth.noteOn(0, 69, 100); globalThis.runs = (globalThis.runs ?? 0) + 1;`,
      assets,
    },
    Slow: {
      source: `${font} console.log("busy"); const until = Date.now() + 3500;\nwhile (Date.now() < until); globalThis.isDone = true;`,
      assets,
    },
  });
  await start(page, "One");
  await button(page, "Next").click();
  await expect.poll(() => playground.texts()).toContain("busy");
  await page.keyboard.press("Alt+PageUp");
  await expect(button(page, "Next Slow")).toBeVisible();
  expect(await playground.ask("[runs, isDone]")).toEqual([1, true]);
  await playground.expectPeak().toBeGreaterThan(0.01);
  await page.getByRole("tab", { name: "MIDI" }).click();
  await button(page, "Panic").click();
  await playground.expectPeak().toBeLessThan(0.001);
});

test("a move frees the SoundFont of the sketch before", async ({ page, playground }) => {
  const font = {
    source: `import * as A from "attacca"; A.tempo(240); const { synth } = await A.soundfont("a.sf2");
(globalThis.synths ??= []).push(synth);`,
    assets: { "a.sf2": [...sineBank()] },
  };
  await lineUp(page, { One: font, Two: font });
  await start(page, "One");
  await button(page, "Next").click();
  await isOpen(page, "Two");
  // SpessaSynth lets go of its worklet when it is destroyed.
  await expect.poll(() => playground.ask(`synths.map((synth) => "worklet" in synth)`)).toEqual([false, true]);
});

test.describe("with the editor", () => {
  test.use({ editor: "untyped" });

  test("typing goes on in the next sketch, and the list follows another tab", async ({
    page,
    playground,
  }) => {
    await lineUp(page, { One: { source: "// one" }, Two: { source: "// two" } });
    await start(page, "One");
    await page.locator(".view-line", { hasText: "one" }).click({ timeout: 60_000 });
    await page.keyboard.press("Alt+PageDown");
    await isOpen(page, "Two");
    await page.keyboard.type("1;");
    expect(await codeOf(page)).toBe("1;// two");
    expect(await playground.logs()).toEqual([]);

    const other = await page.context().newPage();
    await other.goto("licences/notices.txt");
    await other.evaluate((key) => {
      const record = JSON.parse(localStorage[key]);
      localStorage[key] = JSON.stringify({ ...record, value: record.value.reverse() });
    }, "attacca.preference.set-list");
    await expect(names(page)).toHaveText(["Two", "One"]);
  });
});

test("a choice holds though the move before it takes over while the sketch is being fetched", async ({
  page,
  playground,
}) => {
  const source = `import { tempo } from "attacca"; tempo(20);`;
  await lineUp(page, { One: { source }, Two: { source }, Three: { source } });
  await start(page, "One");
  await entry(page, "Two").click();
  await expect(counting(page, "Two")).toBeVisible();
  // A transaction that keeps itself busy holds up the reading of assets, until Two is open.
  await entry(page, "Three").evaluate(
    (entry) =>
      new Promise((resolve) => {
        indexedDB.open("attacca.assets").onsuccess = ({ target: { result } }) => {
          const store = result.transaction("assets", "readwrite").objectStore("assets");
          const hold = () => document.title.startsWith("Two") || (store.count().onsuccess = hold);
          hold();
          resolve(entry.click());
        };
      }),
  );
  // The long bar gave time for all that. Now its end may come.
  await page.getByRole("spinbutton", { name: "Tempo" }).fill("480");
  await page.keyboard.press("Enter");
  await isOpen(page, "Three");
  expect(await playground.logs()).toEqual([]);
});

test("no sketch gets another's trust with MIDI or the network", async ({ page, playground }) => {
  const sender = (noteNumber, more = "") => `import * as A from "attacca"; A.tempo(240);
A.loop("a", "${noteNumber}*4", { instrument: A.midiOut() });
globalThis.policy = document.querySelector("meta[http-equiv]").content.includes("https:"); ${more}`;
  const sent = () =>
    page.evaluate(() =>
      window.fakeMidi.sent.filter(({ bytes }) => bytes[0] === 0x90).map(({ bytes }) => bytes[1]),
    );
  const bar = async () => parseInt(await page.getByRole("timer", { name: "Bar and beat" }).innerText());
  await lineUp(page, {
    Guest: { source: `import { tempo } from "attacca"; tempo(240);`, foreign: true },
    Own: { source: sender(60, `A.midiOut().control(7, 1);`) },
    Linked: { source: sender(62), foreign: true },
    Broken: { source: "throw 1", network: true },
    Online: { source: sender(64), network: true },
  });
  await start(page, "Guest");
  await entry(page, "Own").click();
  await expect.poll(sent).toContain(60);
  expect(await page.evaluate(() => [...window.fakeMidi.sent[0].bytes])).toEqual([0xb0, 7, 127]);

  await entry(page, "Linked").click();
  await isOpen(page, "Linked");
  await expect(notices(page)).toContainText("wants to send MIDI");
  await expect(entry(page, "Broken")).toContainText("the network setting differs");
  await entry(page, "Broken").click();
  await expect(notices(page)).toContainText('"Broken" did not start');
  await expect.poll(() => playground.peek("policy").catch(() => {})).toBe(false);

  const before = await bar();
  await entry(page, "Online").click();
  await isOpen(page, "Online");
  await expect.poll(sent).toContain(64);
  expect([await playground.peek("policy"), (await bar()) > before]).toEqual([true, true]);
  await entry(page, "Own").click();
  await isOpen(page, "Own");
  expect(await playground.peek("policy")).toBe(false);
  expect(await sent()).not.toContain(62);
});

test("the list is put in order by keys and by dragging, follows an edited example, and is remembered", async ({
  page,
  playground,
}) => {
  await page.setViewportSize({ width: 1280, height: 1000 });
  await lineUp(page, { One: { source: "" }, Two: { source: "" } });
  await page.getByLabel("Sketch to add").selectOption("");
  await button(page, "Add").click();
  await playground.run("// Mine: an edit of the example.");
  await expect(names(page)).toHaveText(["One", "Two", "Mine"]);

  await button(page, "Move One down").focus();
  for (let count = 0; count < 3; count++) await page.keyboard.press("Enter");
  await expect(names(page)).toHaveText(["Two", "Mine", "One"]);
  await expect(button(page, "Move One down")).toBeFocused();
  const grips = list(page).locator(".grip");
  await grips.nth(1).dragTo(grips.nth(0));
  await expect(names(page)).toHaveText(["Mine", "Two", "One"]);

  await page.evaluate(
    () =>
      new Promise((resolve) => {
        indexedDB.open("attacca.library").onsuccess = ({ target: { result } }) =>
          (result.transaction("sketches", "readwrite").objectStore("sketches").delete("Two").onsuccess =
            resolve);
      }),
  );
  await page.reload();
  await page.getByRole("tab", { name: "Set list" }).click();
  await expect(names(page)).toHaveText(["Mine", "Two", "One"]);
  await expect(entry(page, "Two")).toContainText("Missing");
  await expect(button(page, "Next One")).toBeVisible();
  await button(page, "Take Two off the list").click();
  await expect(names(page)).toHaveText(["Mine", "One"]);
  await expect(button(page, "Take One off the list")).toBeFocused();
});
