import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { LOOK_AHEAD_SECONDS } from "../../runtime/clock/clock";
import { CLOCK_STOPPED } from "../protocol/commands";
import { saveState } from "../state/checkpoint";
import { StagedSketch } from "./staged-sketch";
import { SteppedSwapper } from "./testing/stepped-swapper";

const BAR_SECONDS = 2;
/** A moment at which the next bar line is scheduled, but not heard yet. */
const JUST_BEFORE_BAR = BAR_SECONDS - LOOK_AHEAD_SECONDS / 2;
const TOOK_OVER = { ok: true, problems: [] };
const refusal = (message) => ({
  ok: false,
  problems: [expect.objectContaining({ message: expect.stringContaining(message) })],
});

/** Counts its frames in a variable, in an object that set-up made, and in one that is made while it plays. */
const COUNTER = `let frames = 0; const box = { frames: 0, later: [] };
  onFrame(() => { frames++; box.frames++; (box.later[0] ??= { frames: 0 }).frames++; });`;
const pieceOf = (run, wanted) => run.state.pieces.find(({ name }) => name === wanted);
const countsOf = (run) => {
  const [frames, box] = ["frames", "box"].map((name) => pieceOf(run, name).get());
  return [frames, box.frames, box.later[0]?.frames];
};

let rig;
let old;

beforeEach(async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  rig = new SteppedSwapper();
  old = await rig.start(COUNTER);
  await rig.stepTo(0.5);
});

afterEach(() => vi.useRealTimers());

/** The run has the stage, the music and the sound, and no other run has any of them. */
function expectInCharge(run) {
  const idsOf = (isIt) => rig.runs.filter(isIt).map(({ id }) => id);
  expect({
    current: rig.swapper.current.id,
    phase: run.phase,
    onStage: idsOf(({ scene }) => scene === rig.stage.scene),
    shown: idsOf(({ scene }) => scene === rig.stage.shown),
    scheduled: idsOf(({ score }) => score === rig.scheduler.score),
    heard: idsOf(({ sound }) => sound.state === "open" && sound.hasMusic),
    mixed: idsOf(({ sound }) => sound === rig.mixer.sendTo.mock.lastCall[0]),
  }).toEqual({
    current: run.id,
    phase: "in charge",
    ...Object.fromEntries(["onStage", "shown", "scheduled", "heard", "mixed"].map((key) => [key, [run.id]])),
  });
}

function expectDiscarded(run, message, more?) {
  expect([run.outcome, run.phase, run.sound.state]).toEqual([
    { ...refusal(message), ...more },
    "ended",
    "cut",
  ]);
}

/** The bar at which each run's music starts, as `[run id, bar]`. The music must have no gap and no overlap. */
function handOvers() {
  const { spans } = rig;
  expect(spans.slice(1).map(({ from }) => from)).toEqual(spans.slice(0, -1).map(({ to }) => to));
  return spans
    .filter(({ runId }, index) => runId !== spans[index - 1]?.runId)
    .map(({ runId, from }) => [runId, from]);
}

describe("a run for now", () => {
  test("takes over whole, with the state and from where the music is scheduled", async () => {
    const [frames] = countsOf(old);
    const cursor = rig.spans.at(-1).to;
    const next = await rig.start(COUNTER);
    expect(next.outcome).toEqual(TOOK_OVER);
    expectInCharge(next);
    expect([old.phase, old.sound.state, old.sound.hasMusic]).toEqual(["ended", "ringing out", false]);
    expect(countsOf(next)).toEqual([frames + 1, frames + 1, frames + 1]);
    await rig.step(100);
    expect(handOvers()).toEqual([
      [old.id, 0],
      [next.id, cursor],
    ]);
    expect(vi.getTimerCount()).toBe(0);
  });

  test("is unseen and silent during its set-up, and gets the state as it is at the end of that", async () => {
    const next = await rig.start(`${COUNTER} await until("loaded");`);
    await rig.step(1000);
    expectInCharge(old);
    expect([next.outcome, next.sound.state]).toEqual([undefined, "waiting"]);
    const [frames] = countsOf(old);
    await rig.release("loaded");
    expect(countsOf(next)[0]).toBe(frames + 1);
  });

  test("carries a variable into the modules that import it, before the first frame", async () => {
    const files = {
      "main.ts": 'import { count, bump } from "./counter"; onFrame(() => { probe(count); bump(); });',
      "counter.ts": "export let count = 1; export function bump() { count++; }",
    };
    await rig.start(files);
    await rig.start(files);
    expect(rig.probed).toEqual([1, 2]);
  });

  test("does not carry a resource that ends with the old run", async () => {
    const source = "let held = null; probe((value) => (held = value));";
    class Resource {}
    for (const [endsWithRun, outcome] of [
      [true, { fate: "lost", notice: "ended" }],
      [false, { fate: "carried" }],
    ]) {
      const holder = await rig.start(source);
      rig.probed.at(-1)(Object.assign(new Resource(), { madeBy: endsWithRun && holder }));
      const next = await rig.start(source);
      expect(next.state.outcomes.of(pieceOf(next, "held"))).toMatchObject(outcome);
      expect(pieceOf(next, "held").get() === null).toBe(endsWithRun);
    }
  });

  test("has its first bar read beforehand, which changes no state and logs nothing", async () => {
    const next = await rig.start(
      'let reads = 0; track(() => { log("read"); probe(++reads); }); onFrame(() => probe(reads));',
    );
    expect([next.outcome, rig.probed, rig.logs()]).toEqual([TOOK_OVER, [1, 0], []]);
  });

  test("shows an old error again, and calls a callback that was halted in the old run", async () => {
    const source = "let frames = 0; onFrame(() => { if (++frames % 2 === 0) for (;;) now(); });";
    for (let count = 0; count < 2; count++) {
      await rig.start(source);
      await rig.step(20);
      expect(rig.logs()).toEqual([expect.stringContaining("was stopped")]);
    }
  });

  test("starts the music again after a pause, and opens the SoundFonts and the songs", async () => {
    rig.scheduler.pause();
    vi.clearAllMocks();
    const next = await rig.start(COUNTER);
    await rig.step(10);
    expect(rig.spans.at(-1)).toMatchObject({ runId: next.id, from: 0.25 });
    expect(rig.banks.open).toHaveBeenCalledOnce();
    expect(rig.songs.handOver.mock.calls).toEqual([[0.5, false]]);
  });

  test("hands kept values on, and lets go of those that it does not ask for", async () => {
    await rig.start('probe(keep("a", () => 1)); probe(keep("b", () => 2));');
    await rig.start('probe(keep("a", () => 1));');
    const [a, b, again] = rig.probed;
    expect(again).toBe(a);
    expect([a.owner.phase, a.owner.sound.state, b.owner.phase]).toEqual(["in charge", "open", "ended"]);
  });

  test("draws the seed's numbers in set-up, whether or not `keep` draws some too", async () => {
    const source =
      'keep("noise", () => Math.random()); probe(Math.random()); onFrame(() => probe(Math.random()));';
    await rig.start(source);
    await rig.start(source);
    const [inSetUp, inFrame, inNextSetUp, inNextFrame] = rig.probed;
    expect(inNextSetUp).toBe(inSetUp);
    expect(inNextFrame).not.toBe(inFrame);
  });

  test("a promise's callback acts for its own run, and for the run in charge once that has ended", async () => {
    const first = await rig.start('void until("first").then(() => probe());');
    const second = await rig.start('await until("second").then(() => probe()); await until("never");');
    await rig.release("second");
    const third = await rig.start("");
    await rig.release("first");
    expect(first.ended).toBe(true);
    expect(rig.probed.map(({ id }) => id)).toEqual([second.id, third.id]);
  });
});

describe.each(["now", "bar"])("a faulty run for %s", (at) => {
  test.each([
    ["throws in set-up", 'throw new Error("oops");', "oops"],
    ["throws after an await", 'await 0; throw new Error("oops");', "oops"],
    ["hangs in set-up", "for (;;) now();", "was stopped"],
    ["throws in its first bar", 'track(() => { throw new Error("oops"); });', "oops"],
    [
      "wrecks the state and throws in its first frame",
      'onFrame(() => { box.later[0].frames = NaN; throw new Error("oops"); });',
      "oops",
    ],
    ["hangs in its first frame", "onFrame(() => { for (;;) now(); });", "was stopped"],
  ])("that %s is refused at its line, and leaves no trace", async (_, fault, message) => {
    const next = await rig.start(
      `${COUNTER} probe(keep("new", () => 1)); own(() => probe("cleaned"));\n${fault}`,
      at,
    );
    expectDiscarded(next, message);
    expect(next.outcome.problems[0]).toMatchObject({ file: "main.ts", line: 3 });
    expect(rig.logs()).toEqual([next.outcome.problems[0].message]);
    expect([rig.probed[0].owner.phase, rig.probed[1]]).toEqual(["ended", "cleaned"]);
    expect(rig.songs.handOver).toHaveBeenLastCalledWith(-Infinity);
    expectInCharge(old);

    await rig.step(2 * BAR_SECONDS * 1000);
    const [frames] = countsOf(old);
    expect(countsOf(old)).toEqual([frames, frames, frames]);
    expect(handOvers()).toEqual([[old.id, 0]]);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe("a run on the bar", () => {
  test("gets the music from the bar line, and the picture and the state when that is heard", async () => {
    const next = await rig.start(`${COUNTER} onFrame(() => log("frame"));`, "bar");
    expectInCharge(old);
    expect([rig.swapper.waitingBar, next.phase, rig.logs()]).toEqual([1, "waiting", []]);
    expect(countsOf(next)).toEqual([0, 0, undefined]);

    await rig.stepTo(BAR_SECONDS - 0.02);
    expect(handOvers()).toEqual([
      [old.id, 0],
      [next.id, 1],
    ]);
    expect(next.sound.openSeconds).toBeCloseTo(BAR_SECONDS + LOOK_AHEAD_SECONDS, 9);
    expect([old.sound.hasMusic, next.sound.hasMusic]).toEqual([false, true]);
    expect(rig.songs.advance).toHaveBeenCalledExactlyOnceWith(BAR_SECONDS);
    expect(rig.songs.handOver).toHaveBeenLastCalledWith(BAR_SECONDS, true);
    expect([next.outcome, rig.stage.shown === old.scene]).toEqual([undefined, true]);

    const [frames] = countsOf(old);
    await rig.step(30);
    expectInCharge(next);
    expect([next.outcome, rig.swapper.waitingBar]).toEqual([TOOK_OVER, undefined]);
    // Three ticks, and the frame of the swap itself.
    expect(countsOf(next)).toEqual([frames + 4, frames + 4, frames + 4]);
  });

  test("leaves the notes before the line to the old run, even if one late tick delivers them all", async () => {
    const next = await rig.start(COUNTER, "bar");
    const heardBy = [];
    for (const seconds of [BAR_SECONDS - 0.01, BAR_SECONDS])
      rig.notes.whenHeard(seconds, undefined, () => heardBy.push(rig.swapper.current.id));
    await rig.stepTo(JUST_BEFORE_BAR);
    rig.ms += 150;
    await rig.step(10);
    expect(heardBy).toEqual([old.id, next.id]);
  });

  test("shows a warning of its first frame once, although that frame is drawn twice", async () => {
    await rig.start('onFrame(() => warn("careful"));', "bar");
    const logs = rig.logs();
    await rig.stepTo(BAR_SECONDS + 0.1);
    expect([...logs, ...rig.logs()]).toEqual(["careful"]);
  });

  test("does not wait while the music is paused", async () => {
    rig.scheduler.pause();
    expectInCharge(await rig.start(COUNTER, "bar"));
  });

  test("does not wait out the set-up's time limit", async () => {
    const next = await rig.start(COUNTER, "bar");
    vi.advanceTimersByTime(600_000);
    await rig.stepTo(BAR_SECONDS + 0.1);
    expect(next.outcome).toEqual(TOOK_OVER);
  });

  test("that fails only with the state of the bar line gives the music back", async () => {
    const next = await rig.start(
      `${COUNTER} onFrame(() => { if (frames > 150) throw new Error("oops"); });`,
      "bar",
    );
    await rig.stepTo(BAR_SECONDS + 0.5);
    expectDiscarded(next, "oops", { suspects: ["file main.ts frames"] });
    expectInCharge(old);
    expect(handOvers().map(([runId]) => runId)).toEqual([old.id, next.id, old.id]);
  });
});

describe("races", () => {
  test.each([
    ["goes on", 'await until("loaded"); probe("went on");'],
    ["fails", 'await until("loaded").then(() => { throw new Error("oops"); });'],
  ])("a newer run overtakes a slow set-up, and nothing comes of it if that %s", async (_, source) => {
    const slow = await rig.start(source);
    const newer = await rig.start(COUNTER);
    expectDiscarded(slow, "A newer run overtook");
    await rig.release("loaded");
    expectInCharge(newer);
    expect([rig.probed, rig.logs()]).toEqual([[], []]);
  });

  test("a set-up that is overtaken while its images load neither takes over nor displaces the newer one", async () => {
    let loaded;
    vi.spyOn(rig.stage.images, "settled").mockReturnValueOnce(new Promise((resolve) => (loaded = resolve)));
    const slow = await rig.start(COUNTER);
    const newer = await rig.start('await until("never");');
    loaded();
    await rig.step(100);
    expectDiscarded(slow, "A newer run overtook");
    expectInCharge(old);
    rig.swapper.withdraw();
    expect(newer.ended).toBe(true);
  });

  test.each(["now", "bar"])("a newer run for %s takes the place of one that waits", async (at) => {
    const waiting = await rig.start(COUNTER, "bar");
    const newer = await rig.start(COUNTER, at);
    await rig.stepTo(BAR_SECONDS + 0.1);
    expectDiscarded(waiting, "took this one's place");
    expectInCharge(newer);
    expect(handOvers().map(([runId]) => runId)).toEqual([old.id, newer.id]);
  });

  test.each([
    ["set-up", 'throw new Error("oops");'],
    ["first frame", 'onFrame(() => { throw new Error("oops"); });'],
  ])("a newer run that fails in its %s leaves the waiting one alone", async (_, source) => {
    const waiting = await rig.start(COUNTER, "bar");
    await rig.start(source, "bar");
    await rig.stepTo(BAR_SECONDS + 0.1);
    expectInCharge(waiting);
    expect(handOvers()).toEqual([
      [old.id, 0],
      [waiting.id, 1],
    ]);
  });

  test("a set-up that ends after the bar line follows the run that took over there", async () => {
    const waiting = await rig.start(COUNTER, "bar");
    const slow = await rig.start(`${COUNTER} await until("loaded");`);
    await rig.stepTo(BAR_SECONDS + 0.5);
    expectInCharge(waiting);
    const [frames] = countsOf(waiting);
    await rig.release("loaded");
    expectInCharge(slow);
    expect(countsOf(slow)[0]).toBe(frames + 1);
  });

  test.each([
    ["is scheduled already", JUST_BEFORE_BAR, 0],
    ["came within the look-ahead since the last tick", BAR_SECONDS - LOOK_AHEAD_SECONDS - 0.01, 15],
  ])("a waiting run whose bar line %s is heard before a newer one", async (_, seconds, sinceTickMs) => {
    const waiting = await rig.start(COUNTER, "bar");
    await rig.stepTo(seconds);
    rig.ms += sinceTickMs;
    const newer = await rig.start(COUNTER, "bar");
    expect(waiting.outcome).toEqual(TOOK_OVER);
    await rig.stepTo(2 * BAR_SECONDS + 0.1);
    expect(handOvers()).toEqual([
      [old.id, 0],
      [waiting.id, 1],
      [newer.id, 2],
    ]);
  });

  test.each([
    ["callOffAll", "was stopped before"],
    ["withdraw", "was called off before"],
  ])("%s ends a set-up and a waiting run, and the old run plays on", async (method, message) => {
    const runs = [await rig.start(COUNTER, "bar"), await rig.start('await until("never");')];
    rig.swapper[method]();
    await rig.stepTo(BAR_SECONDS + 0.1);
    for (const run of runs) expectDiscarded(run, message);
    expectInCharge(old);
    expect([handOvers(), rig.logs(), rig.swapper.waitingBar]).toEqual([[[old.id, 0]], [], undefined]);
  });

  test.each(["withdraw", "callOffWaiting"])("%s is too late for a run that has the music", async (method) => {
    const waiting = await rig.start(COUNTER, "bar");
    await rig.stepTo(JUST_BEFORE_BAR);
    rig.swapper[method]();
    await rig.stepTo(BAR_SECONDS + 0.1);
    expectInCharge(waiting);
  });

  test("Stop is not too late for it, and gives the music back to the old run", async () => {
    const waiting = await rig.start(COUNTER, "bar");
    await rig.stepTo(JUST_BEFORE_BAR);
    rig.swapper.callOffAll();
    await rig.stepTo(BAR_SECONDS + 0.1);
    expectDiscarded(waiting, "was stopped before");
    expectInCharge(old);
  });

  test("a clock that stops calls off the waiting run, but not a set-up", async () => {
    const waiting = await rig.start(COUNTER, "bar");
    const slow = await rig.start('await until("loaded");');
    rig.swapper.callOffWaiting();
    await rig.release("loaded");
    expectDiscarded(waiting, CLOCK_STOPPED);
    expectInCharge(slow);
  });

  test("a set-up is refused after two minutes, unless a download is under way", async () => {
    const stuck = await rig.start('await until("never");');
    const wait = async (ms) => {
      vi.advanceTimersByTime(ms);
      await rig.step(0);
    };
    await wait(119_999);
    rig.downloads.pending = true;
    await wait(1);
    expect(stuck.outcome).toBeUndefined();
    rig.downloads.pending = false;
    await wait(120_000);
    expectDiscarded(stuck, "still waiting after 2 minutes");
  });

  test("clearing ends every run and kept value at once, and the next run starts afresh", async () => {
    const current = await rig.start(`${COUNTER} probe(keep("a", () => 1));`);
    const waiting = await rig.start(COUNTER, "bar");
    rig.swapper.clear();
    expect([current.phase, current.sound.state, rig.probed[0].owner.phase]).toEqual([
      "ended",
      "cut",
      "ended",
    ]);
    const next = await rig.start(COUNTER, "bar");
    expectDiscarded(waiting, "was stopped before");
    expectInCharge(next);
    expect(countsOf(next)).toEqual([1, 1, 1]);
  });
});

describe("a run of another sketch", () => {
  const KEEPS = 'probe(keep("a", () => 1));';
  const forgotten = () => rig.banks.forget.mock.calls.map(([assets]) => assets);

  test("inherits nothing but the clock, and the old sketch is disposed of at the bar line", async () => {
    const previous = await rig.start(`${COUNTER} ${KEEPS} probe(() => keep("in a handler", () => 2));`);
    const [kept, askInHandler] = rig.probed.splice(0);
    const keptByHandler = askInHandler();
    const dispose = vi.spyOn(previous.sketch, "dispose");
    const sketch = new StagedSketch();
    const next = await rig.start(`${COUNTER} ${KEEPS}`, "bar", { sketch });
    expect(rig.probed[0]).not.toBe(kept);
    expectInCharge(previous);
    expect(rig.anotherSketchSounds).not.toHaveBeenCalled();

    await rig.stepTo(JUST_BEFORE_BAR);
    expect(rig.anotherSketchSounds).toHaveBeenCalledOnce();
    expect([forgotten().length, rig.stage.clearings]).toEqual([0, 0]);
    await rig.stepTo(BAR_SECONDS + 0.01);
    expectInCharge(next);
    expect(rig.swapper.sketch).toBe(sketch);
    expect(countsOf(next)[0]).toBeLessThan(4);
    expect([kept.owner.phase, keptByHandler.owner.phase, rig.stage.clearings]).toEqual(["ended", "ended", 1]);
    expect(dispose).toHaveBeenCalledOnce();
    expect(forgotten().map((assets) => assets === previous.assets)).toEqual([true]);
  });

  test("that is refused is disposed of, and says nothing in the open sketch's console", async () => {
    const sketch = new StagedSketch();
    const next = await rig.start(
      'await until("loaded"); onFrame(() => { throw new Error("oops"); });',
      "bar",
      { sketch },
    );
    expect(rig.swapper.newestSketch).toBe(sketch);
    await rig.release("loaded");
    expectDiscarded(next, "oops");
    expectInCharge(old);
    expect(rig.swapper.newestSketch).toBe(old.sketch);
    expect([rig.logs(), rig.stage.clearings]).toEqual([[], 0]);
    expect(forgotten().map((assets) => assets === sketch.assets)).toEqual([true]);
  });
});

test("a new sandbox resumes from a checkpoint, at the position that it is given", async () => {
  const [frames] = countsOf(old);
  const saved = structuredClone(saveState(old.state, old.draws.record));
  rig = new SteppedSwapper();
  const prepare = () => rig.scheduler.rewind(8, 8 * BAR_SECONDS);
  const resumed = await rig.start(COUNTER, "now", { recovery: { saved, prepare } });
  await rig.step(10);
  expectInCharge(resumed);
  expect([countsOf(resumed)[0], handOvers()]).toEqual([frames + 2, [[resumed.id, 8]]]);
});
