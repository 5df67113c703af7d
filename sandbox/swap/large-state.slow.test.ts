import { expect, test } from "vitest";
import { saveState } from "../state/checkpoint";
import { Carry } from "../state/merge/carry";
import { feedMusicIfLate, feedMusicPeriodically } from "../state/values/progress";
import { Performer } from "./testing/performer";

const { playing } = Performer;

test("a chain of 100,000 objects does not overflow the stack", async () => {
  const it = await playing(
    "let head = null; play(() => { for (let n = 0; n < 1e5; n++) head = { n, next: head }; }); show(() => head.next.n);",
    1,
  );
  await it.recover();
  await it.run();
  expect(it.seen).toBe(99_998);
});

test("a checkpoint keeps holes, shared objects, bare objects, objects of changing shape and all plain values", async () => {
  const it = await playing(`const shared = { n: 0 }; let box = null;
    play(() => { box = {
      rows: [{ a: 1 }, { a: 2 }, { b: 3 }, Object.assign(Object.create(null), { b: 4 }), { b: 5 }],
      holes: Object.assign(new Array(5), { 1: shared, 2: 0 }),
      others: [-0, 2n, undefined, Symbol.for("a"), new Set([1]), new Map([[1, [2]]]), Int16Array.of(3)],
      view: Object.freeze({ shared }) }; });
    show(() => ({ box, isShared: box.holes[1] === shared && box.view.shared === shared }));`);
  const before = it.seen;
  await it.recover();
  expect(it.seen).toStrictEqual({ box: before.box, isShared: true });
});

test("a frozen object made since set-up goes on sharing what it points at, and stays frozen", async () => {
  const it = await playing(
    "const list = []; let view; play(() => { view = Object.freeze({ list }); }); show(() => [view.list === list, Object.isFrozen(view)]);",
  );
  await it.run();
  expect(it.seen).toEqual([true, true]);
});

test("a checkpoint does not grow in objects with the state", async () => {
  const count = (value) =>
    value instanceof Object ? Object.values(value).reduce((sum, each) => sum + count(each), 1) : 0;
  const saved = async (length) => {
    const it = await playing(
      `const dots = Array.from({ length: ${length} }, (_, x) => ({ x, y: [Math.random()] }));`,
    );
    const { state, draws } = it.rig.swapper.current;
    return saveState(state, draws.record);
  };
  expect(count(await saved(1000))).toBe(count(await saved(10)));
});

test("the music is fed while a large state is recorded, compared and saved, and never for a small one", async () => {
  const feedsAt = async (length) => {
    const it = await playing(`const dots = Array.from({ length: ${length} }, (_, x) => ({ x }));`);
    const old = it.rig.swapper.current;
    await it.run();
    const { state, draws } = it.rig.swapper.current;
    const steps = [
      (onProgress) => new state.constructor(state.code, [], state.classes, onProgress),
      (onProgress) => state.planAfter(old.state, onProgress),
      (onProgress) => saveState(state, draws.record, onProgress),
      (onProgress) => state.rewind(onProgress),
    ];
    return steps.map((step) => {
      let feeds = 0;
      step(feedMusicPeriodically(() => feeds++));
      return feeds > 0;
    });
  };
  expect([await feedsAt(10_000), await feedsAt(100)]).toEqual([Array(4).fill(true), Array(4).fill(false)]);
});

test("a carry feeds the music only once it has taken long, and what that counts is carried", async () => {
  const carriedWith = async (msPerLook) => {
    const it =
      await playing(`let step = 0, last = [0]; const dots = Array.from({ length: 10000 }, (_, x) => ({ x }));
      probe(() => (last = [++step])); play(() => { dots[9999].x = -1; }); show(() => [step, last[0], dots[9999].x]);`);
    const { state } = it.rig.swapper.current;
    const [feed] = it.rig.probed;
    const next = await it.rig.start(`import { play, show } from "performer"; ${it.source}`, "bar");
    let nowMs = 0;
    const onProgress = feedMusicIfLate(feed, () => (nowMs += msPerLook));
    new Carry(next.state.planAfter(state), { endsWithRun: () => false, onProgress }, [], []);
    const [step, last, dots] = next.state.pieces.map((piece) => piece.get());
    expect([step, last[0], dots[9999].x]).toEqual(it.seen);
    return step;
  };
  expect(await carriedWith(1)).toBe(0);
  expect(await carriedWith(30)).toBeGreaterThan(1);
});
