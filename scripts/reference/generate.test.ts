import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { EVERYDAY_WORDS } from "../../app/features/learn/reference/everyday-words";
import { createSearch } from "../../app/features/learn/reference/search";
import { DRUM_NOTES } from "../../runtime/notes/drums";
import { createRuntimeProgram } from "../declarations";
import { exportsOf, generateReference } from "./generate";
import { NOTATION, SPECIAL_COMMENTS } from "./signs";
import { uses } from "./uses";

const program = createRuntimeProgram();
const topics = generateReference(program);
const entries = topics.flatMap((topic) => topic.entries);
const ids = entries.map(({ id }) => id);
const entry = (id) => entries[ids.indexOf(id)];
const failing = (isRight) => entries.filter((each) => !isRight(each)).map(({ id }) => id);
const rowsOf = (id, title) => entry(id).tables.find((table) => table.title === title).rows;
const namesOf = (id, title) =>
  rowsOf(id, title).map(({ name, isOptional }) => name + (isOptional ? "?" : ""));

test("every export has an entry, or is a type whose fields or members have their place", () => {
  const placed = new Set(entries.flatMap(({ id, typeNames }) => [id.split(".")[0], ...typeNames]));
  const missing = [...exportsOf(program)].filter(([name, node]) =>
    ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
      ? !placed.has(name)
      : !ids.includes(name),
  );
  expect(
    missing.map(([name]) => name),
    "add these to contents.ts",
  ).toEqual([]);
  expect(
    entries.flatMap(({ members }) => members.flatMap((group) => group.ids)).filter((id) => !ids.includes(id)),
  ).toEqual([]);
  expect(new Set(ids).size).toBe(ids.length);
});

test("every entry, parameter and option has prose", () => {
  expect(failing(({ prose }) => /\w.*\.$/.test(prose))).toEqual([]);
  const bare = entries.flatMap(({ id, tables }) =>
    tables.flatMap(({ rows }) => rows.filter(({ prose }) => !prose).map(({ name }) => `${id} ${name}`)),
  );
  expect(bare).toEqual([]);
});

test("every entry has a short, whole sketch that uses it", () => {
  const isUsed = (each) => {
    const { id, name, example } = each;
    if (SPECIAL_COMMENTS.includes(each)) return example.includes(`// ${name}`);
    if (!NOTATION.includes(each)) return uses(example, name, id.includes(".") ? "member" : "export");
    const [, notation] = /loop\("\w+", "(.*)"\)/.exec(example);
    return /^[a-z]+$/.test(name) || name.split(" ").every((sign) => notation.includes(sign));
  };
  expect(failing(isUsed)).toEqual([]);
  expect(failing(({ example }) => /^import \{[^}]*\} from "attacca";/.test(example))).toEqual([]);
  expect(failing(({ example }) => example.split("\n").length <= 32)).toEqual([]);
});

test("a name is not used by being imported, mentioned or made a key", () => {
  const sketch = `import { loop, rack } from "attacca"; // rack\nloop("rack", p.fast(2), { rack: 1, width: 2 });`;
  expect(["loop", "rack", "fast"].map((name) => uses(sketch, name, "export"))).toEqual([true, false, false]);
  expect(["fast", "width", "loop"].map((name) => uses(sketch, name, "member"))).toEqual([true, false, false]);
});

test("the notation's entries have every sign of the manual, and every drum", () => {
  const manual = readFileSync("docs/rhythm.md", "utf8");
  const cells = [...manual.matchAll(/^\| (`.*?`) +\| /gm)].map(([, cell]) => cell.replace(/[\w\s`\\]/g, ""));
  const signs = new Set(cells.join(""));
  const written = NOTATION.map(({ signature }) => signature).join("");
  expect(signs.size).toBeGreaterThan(15);
  expect([...signs].filter((sign) => !written.includes(sign))).toEqual([]);
  expect(
    Object.keys(DRUM_NOTES).filter((drum) => !entry("notation drums").prose.includes(`\`${drum}\``)),
  ).toEqual([]);
});

test.each([
  ["loop", "loop(name, source, options?)"],
  ["stack", "stack(...layers): Pattern"],
  ["song", "await song(asset, options?): Song"],
  ["Animatable.attack", "object.attack(velocity?): Animatable"],
  ["Song.transform", "song.transform(transforms): { between }"],
  ["Shapes.circle", "circle({ cx, cy, radius, … })"],
  ["Pattern.every", "pattern.every(bars, change, firstBar?): Pattern"],
  ["RenderContext.pointer", "pointer: Pointer"],
  ["NumberSource", "NumberSource = number | string | Pattern | Signal"],
])("%s reads as it is written in a sketch", (id, signature) => {
  expect(entry(id).signature).toBe(signature);
});

test("tables come from the types: inherited, united, inline, received and given", () => {
  expect(namesOf("Shapes.circle", "Options")).toEqual(
    "cx? cy? radius fillStyle? strokeStyle? strokeWidth? opacity? blendMode?".split(" "),
  );
  expect(namesOf("Shapes.polygon", "Options")).toEqual(expect.arrayContaining(["points?", "sides?"]));
  expect(rowsOf("midiOut", "Options")).toEqual([
    {
      name: "channel",
      isOptional: true,
      type: "number",
      prose:
        "The MIDI channel, from 1 to 16. By default, drum names go out on 10, a song on its own channels, and all else on 1.",
    },
  ]);
  expect(namesOf("SetupContext.onNoteDown", "What the function receives")).toContain("noteNumber");
  expect(namesOf("musicalTime", "What it gives")).toContain("measure");
  expect(entry("Animatable.withRenderer").members).toEqual([
    {
      title: "What the function receives",
      ids: expect.arrayContaining(["Shapes.circle", "AnimatableContext.props"]),
    },
  ]);
  expect(rowsOf("SvgLayer.forEachNote", "Options").map(({ type }) => type)).toEqual([
    "VisualTime",
    "SVGElement",
  ]);
  expect(namesOf("ShownNote", "Fields")).toContain("noteNumber");
  expect(entry("computerKeyboard").tables).toHaveLength(1);
  expect(entry("Pattern.fast").members).toEqual([]);
});

test("everyday words lead to entries and options that exist", () => {
  const options = entries.flatMap(({ id, tables }) =>
    tables.flatMap(({ rows }) => rows.map(({ name }) => `${id}#${name}`)),
  );
  const targets = Object.values(EVERYDAY_WORDS).flat();
  expect(targets.filter((target) => !ids.includes(target) && !options.includes(target))).toEqual([]);
});

const search = createSearch(topics);
const found = (query) => search(query).map((match) => match.entry.id);

test("every entry is found first by its name, or behind others of that name", () => {
  const isFirst = ({ id, name }) =>
    search(name)
      .slice(0, found(name).indexOf(id) + 1)
      .every((match) => match.entry.name.toLowerCase() === name.toLowerCase()) && found(name).includes(id);
  expect(failing(isFirst)).toEqual([]);
});

test.each([
  ["circ", "Shapes.circle"],
  ["cirlce", "Shapes.circle"],
  ["lopo", "loop"],
  ["onNotDown", "onNoteDown"],
  ["note down", "onNoteDown"],
  ["createVisualization", "createVisualisation"],
  [".euclid(", "Pattern.euclid"],
  ["layer.forEachNote", "SvgLayer.forEachNote"],
  ["signal.fast", "Signal.fast"],
  ["instrument", "instrument"],
  ["Instrument", "Instrument"],
  ["LoopOptions", "loop"],
  ["reverb", "loop"],
  ["revreb", "loop"],
  ["colour", "Paint"],
  ["color", "Paint"],
  ["colors", "Paint"],
  ["volume", "loop"],
  ["random", "rand"],
  ["mouse", "RenderContext.pointer"],
  ["bpm", "tempo"],
  ["kick", "notation drums"],
  ["how do I draw a circle", "Shapes.circle"],
  ["<", "notation < >"],
  ["[]", "notation [ ]"],
  ["..", "notation .."],
  ["// @fresh", "@fresh"],
])("%s finds %s first", (query, id) => {
  expect(found(query)[0]).toBe(id);
});

test("a match by an option names it, and nonsense finds nothing", () => {
  expect(search("reverb")[0].row.name).toBe("reverb");
  expect(search("volume")[0].row.name).toBe("gain");
  expect(search("circle")[0].row).toBeUndefined();
  for (const query of ["qzxwvk", "§", "constructor", "x".repeat(5000)])
    expect(found(query), query).toEqual([]);
});
