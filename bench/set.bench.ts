import { monitorEventLoopDelay } from "node:perf_hooks";
import { expect } from "@playwright/test";
import { installFakeMidi } from "../e2e/fixtures/fake-midi";
import { aim, report } from "./figures";
import { test } from "./lab";
import { dataOf, heapOf, missedSteps } from "./probes";
import { ticking } from "./sketches";

const MINUTES = Number(process.env.SET_MINUTES ?? 20);
const SWAP_MS = 5000;
const BREAKS = ["const = ;", 'throw new Error("oops");'];

/** Live notes go on to an output, so that one that sticks is seen there and the recording holds only the beat. */
const version = (edit) =>
  ticking(`import { animatable, midiOut } from "attacca";
const out = midiOut();
createVisualisation.withState({ count: 0 }).setup(({ state, onNoteDown, onNoteUp }) => {
  onNoteDown(({ visualisation, note, source }) => {
    if (source === "midi") out.triggerAttack(note);
    const cx = (state.count++ * 37) % 600;
    visualisation.add(note, animatable().withRenderer(({ circle, releaseFactor }) => circle({ cx, cy: ${edit}, radius: 30 * releaseFactor })).attack());
  });
  onNoteUp(({ visualisation, note, source }) => {
    if (source === "midi") out.triggerRelease(note);
    visualisation.get(note)?.release(800);
  });
}).render();`);

/** Runs in the page: four notes a second, each held across whatever happens meanwhile. */
function playLive() {
  let count = 0;
  window.player = setInterval(() => {
    const noteNumber = 48 + (count++ % 24);
    window.fakeMidi.send("Keys", [0x90, noteNumber, 100]);
    setTimeout(() => window.fakeMidi.send("Keys", [0x80, noteNumber, 0]), 600);
  }, 250);
}

test("a long set", async ({ context, lab }) => {
  test.setTimeout((MINUTES + 5) * 60_000);
  await context.addInitScript(installFakeMidi, { inputs: ["Keys"], outputs: ["Synth"] });
  const playground = await lab.attacca();
  const { page } = playground;
  await playground.run(version(0));
  await page.evaluate(playLive);
  await playground.listen(1);

  // This process mostly waits, so a long delay in it means that the whole machine stood still.
  const machine = monitorEventLoopDelay();
  machine.enable();
  const heaps = [];
  const data = [];
  const mishaps = [];
  const notes = { steps: 0, missed: 0, stray: 0 };
  for (let minute = 0, edit = 1; minute < MINUTES; minute++) {
    const from = await playground.audioTime();
    machine.reset();
    for (const last = edit + 60_000 / SWAP_MS; edit < last; edit++) {
      const fault = edit % 5 === 0 ? BREAKS[(edit / 5) % 2] : "";
      const [{ ok }] = await Promise.all([
        playground.attempt(version(edit) + fault),
        page.waitForTimeout(SWAP_MS),
      ]);
      expect(ok).toBe(!fault);
    }
    // Reading these holds the sandbox up, so the minutes are judged without the moments between them.
    const stallMs = machine.max / 1e6;
    const found = missedSteps(await playground.recording(from, await playground.audioTime()));
    if (found.missed + found.stray > 0)
      mishaps.push(
        `${found.missed + found.stray} in minute ${minute + 1} (longest stall ${Math.round(stallMs)} ms)`,
      );
    for (const key in notes) notes[key] += found[key];
    await playground.ask("forgetRecording()");
    heaps.push(await heapOf(playground));
    if ((minute + 1) % 5 === 0 || minute + 1 === MINUTES) data.push(await dataOf(playground));
    await playground.listen(0.5);
  }
  await page.evaluate(() => clearInterval(window.player));
  await playground.listen(1.5);

  const sent = await page.evaluate(() => window.fakeMidi.sent.map(({ bytes }) => bytes));
  const isOn = ([status, , velocity]) => status === 0x90 && velocity > 0;
  const lastOfEach = new Map(sent.filter(([status]) => status >> 5 === 4).map((bytes) => [bytes[1], bytes]));
  const stuck = [...lastOfEach.values()].filter(isOn).length;
  const played = sent.filter(isOn).length;
  report(`A set of ${MINUTES} minutes`, {
    "notes of the beat": aim(
      `${notes.missed} of ${notes.steps} lost or late, ${notes.stray} off the grid`,
      notes.missed + notes.stray === 0,
    ),
    "when, and the machine meanwhile": mishaps.join(", ") || "never",
    "live notes": aim(`${stuck} of ${played} stuck`, played > 0 && stuck === 0),
    "the sandbox's heap by minute, MB": heaps.map((mb) => mb.toFixed(1)).join(" "),
    "its data every five minutes, MB": aim(
      `${data.map((mb) => mb.toFixed(2)).join(" ")}, within 5 % of the first`,
      data.length > 1 && Math.max(...data) <= 1.05 * data[0],
    ),
  });
});
