import { describe, expect, test } from "vitest";
import { Performer } from "./testing/performer";

const { playing } = Performer;
/** Fails for a size that is negative or no number, as a drawing tool does. */
const DRAW = "const draw = (n) => { Array(Number(n)); };";

describe("a number that became NaN is not carried", () => {
  test.each([
    ["a variable", "let size = 10;", "size += bad", "size", 10],
    ["a field", "const size = { r: 10, n: 0 };", "size.r += bad; size.n++", "size", { r: 10, n: 3 }],
    [
      "a copy's field",
      "let size = { r: 10, n: 0 };",
      "size = { r: size.r + bad, n: size.n + 1 }",
      "size",
      { r: 10, n: 3 },
    ],
    ["an element", "const size = [10, 0];", "size[0] += bad; size[1]++", "size", [10, 3]],
    [
      "a typed element",
      "const size = Float32Array.of(10, 0);",
      "size[0] += bad; size[1]++",
      "[...size]",
      [10, 3],
    ],
    [
      "a spawned object",
      "const size = [];",
      "size.push({ at: { x: size.length === 1 ? 1 + bad : 1 } })",
      "size.length",
      2,
    ],
    ["a spawned number", "const size = [];", "size.push(size.length === 1 ? 1 + bad : 1)", "size", [1, 1]],
    ["an object in a variable", "let size = null;", "size = { r: 1 + bad }", "size", null],
  ])("in %s", async (_, declaration, step, look, expected) => {
    const it = await playing(
      `let frames = 0; const bad = undefined; ${declaration} play(() => { frames++; ${step}; }); show(() => [frames, ${look}]);`,
    );
    await it.edit("bad = undefined", "bad = 1");
    expect([it.seen, it.notices]).toEqual([[3, expected], { size: "nan" }]);
  });

  test("but one that the sketch writes itself is", async () => {
    const it = await playing(
      "const dots = []; play(() => dots.push({ last: NaN })); show(() => dots.length);",
    );
    await it.run();
    expect([it.seen, it.notices]).toEqual([3, {}]);
  });
});

describe.each(["now", "bar"])("a run for %s that fails with carried state", (at) => {
  const SKETCH = `${DRAW} let frames = 0, step = 0; const sizes = [1, 2, 3, 4]; const dots = [];
    play(() => { frames++; step = 3; dots.push([frames]); });
    onFrame(() => { /* frame */ }); show(() => [frames, step, dots.length]);`;

  test("takes over with the fewest pieces afresh, if its failing line then passes", async () => {
    const it = await playing(SKETCH);
    await it.run(
      it.edited("[1, 2, 3, 4]", "[1, 2]", "/* frame */", "if (frames >= 0) draw(sizes[step]);"),
      undefined,
      at,
    );
    expect([it.seen, it.notices, it.rig.logs()]).toEqual([[3, 0, 3], { step: "blocked" }, []]);
  });

  test("also when that line is in a closure that was made while playing", async () => {
    const it = await playing(
      `${DRAW} let step = 0, held; play(() => { step = 3; held = () => step; }); onFrame(() => held && held());`,
    );
    await it.run(it.edited("() => step;", "() => draw(2 - step);"), undefined, at);
    expect(it.notices).toEqual({ step: "blocked" });
  });

  test("finds two pieces that are both in the way", async () => {
    const it = await playing(SKETCH);
    await it.run(it.edited("/* frame */", "draw(2 - step); draw(2 - frames);"), undefined, at);
    expect([it.seen, it.notices]).toEqual([[0, 0, 3], { frames: "blocked", step: "blocked" }]);
  });

  test.each([
    ["in a loop", "for (const dot of dots) dot.drw();", "dots"],
    ["in a callback", "dots.forEach((dot) => dot.drw());", "dots"],
    ["under a condition", "if (frames > 1) sizes.drw();", "frames"],
    ["after an early return", "if (frames < 2) return; sizes.drw();", "frames"],
    ["in a case", "switch (step) { case 3: sizes.drw(); }", "step"],
    ["after &&", "frames > 1 && sizes.drw();", "frames"],
    ["after ?.", "dots[0]?.drw();", "dots"],
    [
      "in a sum that fails further on",
      "let sum = 0; for (const dot of dots) sum += dot.sz; draw(sum);",
      "dots",
    ],
    ["in a choice that fails further on", "const size = step > 0 ? sizes.lenght : 1; draw(size);", "step"],
  ])(
    "is refused for a typo %s, names the piece, and takes over once that is reset",
    async (_, typo, name) => {
      const it = await playing(SKETCH);
      const source = it.edited("/* frame */", typo);
      const { problems, suspects } = await it.attempt(source, undefined, at);
      expect([problems[0].message, it.seen]).toEqual([
        expect.stringContaining(`only with the state carried in ${name}.`),
        [3, 3, 3],
      ]);
      await it.run(source, { reset: suspects }, at);
      expect([it.pieces[name].fate, it.seen.filter((value) => value === 3).length]).toEqual(["reset", 2]);
    },
  );

  test.each(["sizes.drw();", "for (const dot of dots) drw(dot);"])("blames no piece for %s", async (typo) => {
    const it = await playing(SKETCH);
    const outcome = await it.attempt(it.edited("/* frame */", typo), undefined, at);
    expect([outcome, it.seen]).toEqual([
      { ok: false, problems: [expect.objectContaining({ message: expect.not.stringContaining("carried") })] },
      [3, 3, 3],
    ]);
  });
});

describe("a flag or a timer's id does not outlive its resource", () => {
  const FAKES =
    "const setInterval = Number, setTimeout = Number; const osc = Object.assign(new WeakRef({}), { start: Number, stop: Number });";

  test.each([
    [
      "a flag beside a resource",
      "let held = false, synth;",
      "if (!held) { held = true; synth = Object.assign(new Date(), { madeBy: owner }); }",
      false,
    ],
    ["a flag beside a start", "let held = false;", "if (!held) { held = true; osc.start(); }", false],
    [
      "a flag in a function",
      "let held = false; function begin() { osc.start(); }",
      "if (held) return; begin(); held = true;",
      false,
    ],
    ["a toggle", "let held = false;", "held = !held; if (held) osc.start(); else osc.stop();", false],
    ["a word", "let held = 'off';", "if (held === 'off') { held = 'on'; osc.start(); }", "off"],
    [
      "a wait that a timer ends",
      "let held = false;",
      "if (!held) { held = true; setTimeout(() => { held = false; }); }",
      false,
    ],
    ["a timer's id", "let held = null;", "held ??= setInterval(7);", null],
    ["a list of them", "const held = [];", "held.push(setTimeout(7));", []],
    [
      "a field",
      "const held = { ready: false, n: 0 };",
      "held.n++; if (!held.ready) { held.ready = true; osc.start(); }",
      { ready: false, n: 3 },
    ],
    [
      "but a flag with no resource does",
      "let held = false;",
      "if (!held) { held = true; log('once'); }",
      true,
    ],
    [
      "and so does a toggle beside one",
      "let held = false;",
      "held = !held; osc.start(); if (held) log('on');",
      true,
    ],
  ])("%s", async (_, declarations, step, expected) => {
    const it = await playing(
      `${FAKES} probe(); const owner = globalThis.owners?.(); ${declarations} play(() => { ${step} }); show(() => held);`,
      0,
    );
    globalThis.owners = () => it.rig.runs.at(-1);
    await it.run();
    await it.play(3);
    await it.run();
    delete globalThis.owners;
    expect(it.seen).toEqual(expected);
  });

  test("and what its code has added is not added twice", async () => {
    const it = await playing(`${FAKES} let ready = false; const dots = [];
      play(() => { if (!ready) { ready = true; osc.start(); dots.push({}); } }); show(() => dots.length);`);
    await it.run();
    expect(it.notices).toEqual({ ready: "flag", dots: "flag" });
    await it.play();
    expect(it.seen).toBe(1);
  });
});
