import fc from "fast-check";
import { expect, test } from "vitest";
import { Carry } from "./carry";
import { loadState, saveState } from "./checkpoint";
import { Classes } from "./classes";
import { RunState } from "./run-state";

/** A run whose variables are the keys of `variables`. */
function runOf(variables, classes = new Classes()) {
  const sources = Object.keys(variables).map((id) => ({
    id,
    name: id,
    fresh: false,
    get: () => variables[id],
    set: (value) => (variables[id] = value),
  }));
  return { variables, state: new RunState(sources, [], classes) };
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
