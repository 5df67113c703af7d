import fc from "fast-check";
import { expect, test } from "vitest";
import { feedMusicPeriodically, feedMusicIfLate } from "./progress";
import { Carry } from "./carry";
import { loadState, saveState } from "./checkpoint";
import { Classes } from "./classes";
import { RunState } from "./run-state";

/** A run whose variables are the keys of `variables`. */
function runOf(variables, classes = new Classes(), onProgress?) {
  const sources = Object.keys(variables).map((id) => ({
    id,
    name: id,
    fresh: false,
    get: () => variables[id],
    set: (value) => (variables[id] = value),
  }));
  return { variables, state: new RunState(sources, [], classes, onProgress) };
}
const carry = (previous, next) => new Carry(previous, next.state, () => false);

const data = fc.anything({
  withMap: true,
  withSet: true,
  withTypedArray: true,
  withBigInt: true,
  maxDepth: 3,
  key: fc.constantFrom("a", "b", "c"),
});
const seeded = { seed: 7, numRuns: 200 };

function played(start, live) {
  const run = runOf({ box: { value: structuredClone(start) } });
  run.variables.box.value = structuredClone(live);
  return run;
}

test("an equal start gets the live value, also through a checkpoint, and undo restores both runs", () => {
  fc.assert(
    fc.property(data, data, fc.boolean(), (start, live, saved) => {
      const old = played(start, live);
      const next = runOf({ box: { value: structuredClone(start) } });
      const alias = next.variables.box;
      const carried = carry(saved ? loadState(structuredClone(saveState(old.state))) : old.state, next);
      expect(alias.value).toEqual(live);
      if (alias.value instanceof Object && !ArrayBuffer.isView(alias.value)) {
        if (Array.isArray(alias.value)) alias.value.push(1);
        else if (alias.value.clear) alias.value.clear();
        else alias.value.wrecked = true;
      }
      carried.undo();
      expect([old.variables.box.value, alias.value]).toEqual([live, start]);
    }),
    seeded,
  );
});

test("an edited start wins", () => {
  fc.assert(
    fc.property(data, data, (start, live) => {
      const next = runOf({ box: { value: [structuredClone(start), "edit"] } });
      carry(played(start, live).state, next);
      expect(next.variables.box.value).toEqual([start, "edit"]);
      expect(next.state.pieces.get("box").fate).toBe("edited");
    }),
    seeded,
  );
});

test("shared references and cycles stay what they were", () => {
  const make = () => {
    const nodes = [{ n: 0 }, { n: 1 }];
    nodes[0].self = nodes[0];
    return runOf({ nodes, chosen: null, byNode: new Map() });
  };
  const [old, next] = [make(), make()];
  const first = next.variables.nodes[0];
  old.variables.chosen = old.variables.nodes.reverse()[1];
  old.variables.byNode.set(old.variables.chosen, 5);
  carry(old.state, next);
  const { nodes, chosen, byNode } = next.variables;
  expect([nodes[1] === first, chosen === first, first.self === first, byNode.get(first)]).toEqual([
    true,
    true,
    true,
    5,
  ]);
});

test("instances made since set-up take the new class, and go back on undo", () => {
  const make = (label) => {
    const classes = new Classes();
    class Dot {
      draw() {
        return label;
      }
    }
    classes.define("main.ts", Dot, true);
    return { ...runOf({ dots: [] }, classes), Dot };
  };
  const [old, next] = [make("old"), make("new")];
  old.variables.dots.push(new old.Dot(), Object.freeze(new old.Dot()));
  const carried = carry(old.state, next);
  expect(next.variables.dots.map((dot) => dot.draw())).toEqual(["new", "new"]);
  carried.undo();
  expect(old.variables.dots.map((dot) => dot.draw())).toEqual(["old", "old"]);
});

test("a frozen object made since set-up goes on sharing what it points at", () => {
  const [old, next] = [runOf({ list: [], view: null }), runOf({ list: [], view: null })];
  old.variables.view = Object.freeze({ list: old.variables.list });
  carry(old.state, next);
  expect(next.variables.view.list).toBe(next.variables.list);
});

test("a chain of 100,000 objects does not overflow the stack", () => {
  const [old, next] = [runOf({ head: null }), runOf({ head: null })];
  for (let n = 0; n < 100_000; n++) old.variables.head = { n, next: old.variables.head };
  carry(loadState(structuredClone(saveState(old.state))), next);
  expect(next.variables.head.next.n).toBe(99_998);
});

test("a checkpoint keeps holes, shared objects, bare objects and objects of changing shape", () => {
  const make = () => runOf({ shared: { n: 0 }, box: null, count: 0 });
  const [old, next] = [make(), make()];
  const { shared } = old.variables;
  const rows = [{ a: 1 }, { a: 2 }, { b: 3 }, Object.assign(Object.create(null), { b: 4 }), { b: 5 }];
  const holes = Object.assign(new Array(5), { 1: shared, 2: 0 });
  Object.assign(old.variables, { box: { rows, holes, after: [7] }, count: 1 });
  carry(loadState(structuredClone(saveState(old.state))), next);
  expect(next.variables).toStrictEqual(old.variables);
  expect(next.variables.box.holes[1]).toBe(next.variables.shared);
  expect(next.variables.box.rows.map((row) => row instanceof Object)).toEqual([
    true,
    true,
    true,
    false,
    true,
  ]);
});

test("a checkpoint does not grow in objects with the state", () => {
  const count = (value) =>
    value instanceof Object ? Object.values(value).reduce((sum, each) => sum + count(each), 1) : 0;
  const saved = (length) =>
    saveState(runOf({ dots: Array.from({ length }, (_, x) => ({ x, y: [x] })) }).state);
  expect(count(saved(1000))).toBe(count(saved(10)));
});

test("the music is fed while a large state is recorded, compared and saved, and never for a small one", () => {
  const feedsAt = (length) => {
    const variables = () => ({ dots: Array.from({ length }, (_, x) => ({ x })) });
    const feeds = [0, 0, 0];
    const [record, compare, save] = feeds.map((_, step) => feedMusicPeriodically(() => feeds[step]++));
    const { state } = runOf(variables(), new Classes(), record);
    expect([...state.unchangedSince(runOf(variables()).state, compare).keys()]).toEqual(["dots"]);
    saveState(state, save);
    return feeds.map((count) => count > 0);
  };
  expect([feedsAt(10_000), feedsAt(100)]).toEqual([Array(3).fill(true), Array(3).fill(false)]);
});

test("a carry feeds the music only once it has taken long, and what that counts is carried", () => {
  const carriedWith = (msPerLook) => {
    const make = () => runOf({ step: 0, last: [0], dots: Array.from({ length: 10_000 }, (_, x) => ({ x })) });
    const [old, next] = [make(), make()];
    old.variables.dots[9999].x = -1;
    let nowMs = 0;
    const feed = () => (old.variables.last = [++old.variables.step]);
    new Carry(
      old.state,
      next.state,
      () => false,
      feedMusicIfLate(feed, () => (nowMs += msPerLook)),
    );
    expect(next.variables).toEqual(old.variables);
    return next.variables.step;
  };
  expect(carriedWith(1)).toBe(0);
  expect(carriedWith(30)).toBeGreaterThan(1);
});
