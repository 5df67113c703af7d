import { expect } from "@playwright/test";
import { sketch } from "../fixtures/state-sketch";
import { test } from "./harness/test";

test.describe("state", { tag: "@quick" }, () => {
  test("a variable goes on across a run, unless its starting value is edited or it is marked fresh", async ({
    playground,
  }) => {
    const source = (start, note = "") =>
      sketch({
        top: `let angle = ${start}; ${note}`,
        setup: "onNoteDown(() => angle += 10);",
        seen: "angle",
      });
    await playground.run(source(0));
    await playground.midi([0x90, 60, 1]);
    await playground.run(source(0, "// edited"));
    expect(await playground.peek("seen")).toBe(10);
    await playground.run(source(1));
    expect(await playground.peek("seen")).toBe(1);
    await playground.midi([0x90, 60, 1]);
    await playground.run(source(1, "// @fresh"));
    expect(await playground.peek("seen")).toBe(1);
  });

  test("instances at random places neither double nor jump, and take edited methods", async ({
    playground,
  }) => {
    const source = (count, label) =>
      sketch({
        top: `class Dot { #x = Math.random(); move() { this.#x += 5; } draw() { return "${label}" + this.#x; } }
        const dots: Dot[] = []; for (let i = 0; i < ${count}; i++) dots.push(new Dot());`,
        setup:
          "const first = dots[0]; onNoteDown(() => { dots.forEach((dot) => dot.move()); dots.reverse(); dots[5] = new Dot(); });",
        seen: "({ first: first.draw(), all: dots.map((dot) => dot.draw()) })",
      });
    await playground.run(source(200, "a"));
    await playground.midi([0x90, 60, 1]);
    await playground.poll(async () => (await playground.peek("seen")).first).toMatch(/^a5\./);
    const before = await playground.peek("seen");
    await playground.run(source(200, "b"));
    expect(await playground.peek("seen")).toEqual(
      JSON.parse(JSON.stringify(before).replaceAll('"a5', '"b5').replaceAll('"a0', '"b0')),
    );
    await playground.run(source(300, "b"));
    expect((await playground.peek("seen")).all).toHaveLength(300);
  });

  test("set-up does not add up over runs, keys come and go, and aliases see what was carried", async ({
    playground,
  }) => {
    const source = (state) =>
      sketch({
        state,
        setup: "state.n += 1; const list = state.list; onNoteDown(() => list.push(7));",
        seen: "({ ...state, alias: list })",
      });
    await playground.run(source("{ n: 0, list: [], old: 1 }"));
    await playground.midi([0x90, 60, 1]);
    await playground.run(source("{ n: 0, list: [], added: 2 }"));
    expect(await playground.peek("seen")).toEqual({ n: 1, list: [7], alias: [7], added: 2 });
  });

  test("a run that changes state and then throws leaves no trace", async ({ playground }) => {
    const parts = { top: "const items = [];", state: "{ n: 0 }", seen: "({ n: state.n, items })" };
    await playground.run(
      sketch({
        ...parts,
        setup: "onNoteDown(() => { state.n++; items.push({ x: 1 }); });",
        frame: 'background({ color: "red" })',
      }),
    );
    await playground.midi([0x90, 60, 1]);
    const wreck =
      'state.n = 99; if (items[0]) items[0].x = 99; items.push(0); visualisation.addPermanently("x", animatable().withRenderer((c) => c.background({ color: "lime" })));';
    for (const broken of [
      { setup: `${wreck} throw new Error("no");` },
      { frame: `${wreck} background({ color: "blue" }); null.x` },
    ]) {
      expect(await playground.attempt(sketch({ ...parts, ...broken }))).toMatchObject({
        ok: false,
        problems: [{ file: "main.ts", line: broken.setup ? 4 : 5 }],
      });
      await playground.stepFrames(1);
      expect(await playground.peek("seen")).toEqual({ n: 1, items: [{ x: 1 }] });
      expect(await playground.pixel()).toBe("255,0,0");
    }
  });

  test("a pattern that fails in its first bar refuses the run, and a mistake is placed at its character", async ({
    playground,
  }) => {
    const head = `import { loop, pattern } from "attacca";\n`;
    expect(
      await playground.attempt(`${head}loop("a", pattern("bd").map(() => { throw new Error("no"); }));`),
    ).toMatchObject({ ok: false, problems: [{ message: "no", line: 2 }] });
    expect(await playground.attempt(`${head}loop("a", "bd ] sn");`)).toMatchObject({
      ok: false,
      problems: [{ line: 2, column: 15 }],
    });
  });

  test("the stage is kept: lifecycles go on, named objects take the new renderer, and past cues stay fired", async ({
    playground,
  }) => {
    const source = (colour, more = "") =>
      sketch({
        top: `const spark = () => animatable("spark").withRenderer(({ rect, width }) => rect({ x: width / 2, y: 0, width, height: 5000, fillStyle: "${colour}" })); spark();`,
        setup: `${more} visualisation.addPermanently("key", animatable().withRenderer(({ status, attackValue }) => { globalThis.key = ["${colour}", status, attackValue]; }));
        atTime(0, () => console.log("cue"));
        onNoteDown(({ attack }) => { visualisation.get("key").attack(attack); visualisation.add("s", spark().attack(1)); });`,
      });
    await playground.run(
      source(
        "red",
        'visualisation.addPermanently("gone", animatable().withRenderer((c) => c.background({ color: "black" })));',
      ),
    );
    await playground.midi([0x90, 60, 127]);
    await playground.poll(() => playground.pixel(0.9)).toBe("255,0,0");
    expect(await playground.pixel(0.1)).toBe("0,0,0");
    await playground.run(source("blue"));
    expect(await playground.peek("key")).toEqual(["blue", "sustained", 1]);
    expect([await playground.pixel(0.1), await playground.pixel(0.9)]).toEqual(["255,255,255", "0,0,255"]);
    expect(await playground.texts()).toEqual(["cue"]);
  });
});
