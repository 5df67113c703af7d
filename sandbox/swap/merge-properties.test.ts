import fc from "fast-check";
import { expect, test } from "vitest";
import { Performer } from "./testing/performer";

const SEEDED = { seed: 16, numRuns: 25 };
const MOST_NODES = 7;
const index = fc.nat(MOST_NODES - 1);

/** Objects, instances, lists and Maps that point at each other. Each has a number of its own, its leaf. */
const graph = fc.array(
  fc.record({
    kind: fc.constantFrom("object", "instance", "list", "map"),
    links: fc.array(index, { maxLength: 3 }),
  }),
  { minLength: 2, maxLength: MOST_NODES },
);
const moves = fc.array(
  fc.tuple(fc.constantFrom("count", "link", "unlink", "spawn", "choose"), index, index),
  { maxLength: 12 },
);

/** Half of the nodes have names, and the others are in a list. */
function sketchOf(nodes, steps, { leaves = nodes.map((_, place) => place), frame = "" } = {}) {
  const at = (place) =>
    (place % nodes.length) % 2 ? `rest[${(place % nodes.length) >> 1}]` : `n${place % nodes.length}`;
  const made = nodes.map(({ kind }, place) => {
    const links = { object: "{}", instance: "{}", list: "[]", map: "new Map()" }[kind];
    return kind === "instance"
      ? `new Node(${leaves[place]})`
      : `{ leaf: ${leaves[place]}, count: 0, links: ${links} }`;
  });
  const codeOf = ([move, one, other]) =>
    ({
      count: `${at(one)}.count++; ${at(one)}.leaf += 1000;`,
      link: `link(${at(one)}, ${at(other)});`,
      unlink: `unlink(${at(one)});`,
      spawn: `link(${at(one)}, (chosen = new Node(-1))); link(chosen, ${at(other)});`,
      choose: `chosen = ${at(other)};`,
    })[move];
  return `class Node { count = 0; links = {}; constructor(leaf) { this.leaf = leaf; } }
    const link = ({ links }, to) => links.push?.(to) ?? links.set?.(to, links.size) ?? (links["k" + Object.keys(links).length] = to);
    const unlink = ({ links }) => (links.shift ? links.shift() : links.clear ? links.clear() : delete links.k0);
    ${made.map((node, place) => (place % 2 ? "" : `const n${place} = ${node};`)).join("")}
    const rest = [${made.filter((_, place) => place % 2)}]; let chosen = null;
    ${nodes.flatMap(({ links }, place) => links.map((to) => `link(${at(place)}, ${at(to)});`)).join("")}
    play(() => { ${steps.map(codeOf).join("")} });
    onFrame(() => { ${frame} });
    show(() => ({ nodes: [${nodes.map((_, place) => at(place))}], chosen, Node }));`;
}

/** The graph as a list in which references are numbers, so that sharing and cycles are compared too. */
function flat({ nodes, chosen, Node }) {
  const objects = [...nodes];
  const numbered = (value) => {
    if (typeof value !== "object" || value === null) return value;
    return `#${objects.includes(value) ? objects.indexOf(value) : objects.push(value) - 1}`;
  };
  const rows = [];
  const ofChosen = numbered(chosen);
  for (const object of objects) {
    const entries = object instanceof Map ? [...object] : Object.entries(object);
    rows.push({
      isNode: object instanceof Node,
      ...Object.fromEntries(
        entries.map((entry, place) => [entry[0] === "leaf" ? "leaf" : place, entry.map(numbered).join()]),
      ),
    });
  }
  return { rows, ofChosen };
}

const check = (...parts) => fc.assert(fc.asyncProperty(graph, moves, ...parts), SEEDED);

test("an unchanged run changes nothing: now, on the bar, or from a checkpoint", () =>
  check(fc.constantFrom("now", "bar", "recover"), async (nodes, steps, way) => {
    const it = await Performer.playing(sketchOf(nodes, steps), 2);
    const before = flat(it.seen);
    await (way === "recover" ? it.recover() : it.run(it.source, undefined, way));
    expect([flat(it.seen), it.notices]).toEqual([before, {}]);
  }));

test("an edit to one leaf changes only that leaf", () =>
  check(index, async (nodes, steps, chosen) => {
    const it = await Performer.playing(sketchOf(nodes, steps), 2);
    const expected = flat(it.seen);
    const place = chosen % nodes.length;
    expected.rows[place].leaf = "leaf,77";
    await it.run(sketchOf(nodes, steps, { leaves: nodes.map((_, other) => (other === place ? 77 : other)) }));
    expect(flat(it.seen)).toEqual(expected);
  }));

test("a refused run leaves no trace, whatever its first frame did", () =>
  check(moves, async (nodes, steps, wrecks) => {
    const it = await Performer.playing(sketchOf(nodes, steps), 2);
    const before = flat(it.seen);
    const wrecking = sketchOf(nodes, wrecks, {
      leaves: nodes.map(() => 5),
      frame: "if (chosen) chosen.leaf = 0; null.x;",
    });
    expect((await it.attempt(wrecking.replace("play(", "onFrame("))).ok).toBe(false);
    expect(flat(it.seen)).toEqual(before);
    await it.run();
    expect(flat(it.seen)).toEqual(before);
  }));

const TYPOS = [
  "n0.cuont.toFixed();",
  "if (chosen) chosen.drw();",
  "chosen?.drw();",
  "for (let i = 0; i < n0.count; i++) n0.links.drw();",
  "for (const each of Object.values(n0.links)) each.lnks.k0;",
  "let size = 0; for (const each of rest) size += each.count && each.szie; BigInt(size);",
];

test("a mistaken line never wipes state", () =>
  check(fc.constantFrom(...TYPOS), async (nodes, steps, frame) => {
    const it = await Performer.playing(sketchOf(nodes, steps), 2);
    const before = flat(it.seen);
    await it.attempt(sketchOf(nodes, steps, { frame }));
    expect(flat(it.seen)).toEqual(before);
  }));

test("a mended line is never refused because of what the mistake did", () =>
  check(
    fc.constantFrom(
      "n0.leaf += n0.szie",
      "n0.leaf = n0.szie",
      "n0.leaf = 1 / 0",
      "n0.leaf += 'x'",
      "rest[0].count *= n0.szie",
    ),
    async (nodes, steps, mistake) => {
      const frame = "BigInt(n0.leaf + 0); BigInt(rest[0].count);";
      const it = await Performer.playing(
        sketchOf(nodes, steps, { frame }).replace("play(() => {", `play(() => { ${mistake};`),
        2,
      );
      await it.run(sketchOf(nodes, steps, { frame }));
    },
  ));
