import { describe, expect, test } from "vitest";
import { Performer } from "./testing/performer";

const { playing } = Performer;

describe("a carried reference leads to the new run's", () => {
  test.each([
    ["function", "function a() { return 0; } function b() { return 'old'; } let held = a;", "b", "held()"],
    [
      "function in a table",
      "const table = [() => 0, () => 'old']; let held = table[0];",
      "table[1]",
      "held()",
    ],
    ["class", "class A {} class B { static label = 'old'; } let held = A;", "B", "held.label"],
    ["method", "class A { m() { return 'old'; } } let held;", "new A().m", "held()"],
    [
      "static",
      "class A { static ONE = { label: 'old' }; } let held;",
      "A.ONE",
      "held === A.ONE && held.label",
    ],
    [
      "constant",
      "const ONE = Object.freeze({ label: 'old' }); let held;",
      "ONE",
      "held === ONE && held.label",
    ],
    ["symbol", "const ON = Symbol(), labels = new Map([[ON, 'old']]); let held;", "ON", "labels.get(held)"],
    ["resource", "const rules = [/a/, /old/]; let held = rules[0];", "rules[1]", "held.source"],
  ])("%s, also after a checkpoint", async (_, declarations, value, look) => {
    const it = await playing(`${declarations} play(() => { held = ${value}; }); show(() => ${look});`);
    await it.edit("old", "new");
    expect([it.seen, it.notices]).toEqual(["new", {}]);
    await it.recover();
    expect(it.seen).toBe("new");
  });

  test("and a class's static fields go on", async () => {
    const it = await playing(
      "class A { static #count = 0; static all = []; constructor() { A.all.push(++A.#count); } } play(() => new A()); show(() => A.all);",
      2,
    );
    await it.run();
    await it.play();
    expect(it.seen).toEqual([1, 2, 3]);
  });
});

describe("an object that was made while playing", () => {
  const spawning = (maker, make, look) =>
    playing(`let calls = 0; const SIZE = 5; ${maker} const dots = [];
      play(() => dots.push(${make})); show(() => { const [dot] = dots; return ${look}; });`);

  test.each([
    ["a method", "class D { f() { return 'old'; } }", "new D()"],
    ["an inherited method", "class B { f() { return 'old'; } } class D extends B {}", "new D()"],
    ["an arrow method", "class D { s = ''; f = () => this.s + 'old'; }", "new D()"],
    [
      "an arrow method of its constructor",
      "class D { constructor(s) { this.f = () => s + 'old'; } }",
      "new D('')",
    ],
    [
      "a bound method",
      "class D { constructor() { this.f = this.f.bind(this); } f() { return 'old'; } }",
      "new D()",
    ],
    [
      "a prototype's function",
      "function D() { this.s = ''; } D.prototype.f = function () { return this.s + 'old'; };",
      "new D()",
    ],
    [
      "a function of an old-style constructor",
      "function D() { this.f = function () { return 'old'; }; }",
      "new D()",
    ],
    ["a literal's method", "", "{ s: '', f() { return this.s + 'old'; } }"],
    ["a literal's closure", "const make = (s) => ({ f: ({ t = '' } = {}) => s + t + 'old' });", "make('')"],
    ["a method of a frozen instance", "class D { f() { return 'old'; } }", "Object.freeze(new D())"],
  ])("takes the edit of %s, again and again", async (_, maker, make) => {
    const it = await spawning(maker, make, "dot.f()");
    await it.edit("'old'", "(calls++, 'new')");
    expect([it.seen, it.pieces.calls.preview, it.notices]).toEqual(["new", "1", {}]);
    await it.edit("'new'", "'newer'");
    expect([it.seen, it.pieces.calls.preview]).toEqual(["newer", "2"]);
  });

  test.each([
    ["a field", "class D { x = 1; /* new */ }", "r = 9;", "new D()"],
    ["a private field", "class D { x = 1; /* new */ }", "#r = 9; get r() { return this.#r; }", "new D()"],
    ["a field from another", "class D { x = 3; /* new */ }", "r = this.x * 3;", "new D()"],
    ["a field of its base class", "class B { /* new */ } class D extends B {}", "r = SIZE + 4;", "new D()"],
    [
      "a field of its constructor",
      "class D { constructor(x) { this.x = x; /* new */ } }",
      "this.r = x * 3;",
      "new D(dots.length + 3)",
    ],
    [
      "a parameter's default",
      "class D { constructor(x, r = 9) { this.x = x; /* new */ } }",
      "this.r = r;",
      "new D(1)",
    ],
    [
      "a parameter that every call gives",
      "class D { constructor(r) { /* new */ } }",
      "this.r = r;",
      "new D(9)",
    ],
    ["a field of its literal", "", "r: 9", "{ x: Math.random(), /* new */ }"],
  ])("gains %s", async (_, maker, added, make) => {
    const it = await spawning(maker, make, "dot.r");
    await it.edit("/* new */", added);
    expect([it.seen, it.notices]).toEqual([9, {}]);
  });

  test("gets a list of its own for a new field", async () => {
    const it = await spawning("class D { /* new */ }", "new D()", "dot.trail !== dots[1].trail && dot.trail");
    await it.edit("/* new */", "trail = [];");
    expect(it.seen).toEqual([]);
  });

  test.each([
    ["class D { r = SIZE; }", "new D()"],
    ["class D { constructor(r = SIZE) { this.r = r; } }", "new D()"],
    ["", "{ r: SIZE }"],
  ])("takes an edited value where playing has left the field alone: %s %s", async (maker, make) => {
    const it = await spawning(maker, make, "((dots[1].r = 7), dots.map(({ r }) => r))");
    expect(it.seen).toEqual([5, 7, 5]);
    await it.edit("SIZE = 5", "SIZE = 9");
    expect([it.seen, it.pieces.dots.fields]).toEqual([[9, 7, 9], ["[].r"]]);
  });

  test("keeps the variables that its closures share", async () => {
    const it = await spawning(
      "function make() { let n = 0; return { step() { n += 1; }, read: () => n }; }",
      "make()",
      "(dot.step(), dot.read())",
    );
    expect(it.seen).toBe(1);
    await it.edit("n += 1", "n += 10");
    expect(it.seen).toBe(11);
  });

  test("has its closure follow an object of set-up that it has captured", async () => {
    const it = await spawning(
      "const ball = { x: 1 }; const follow = (it) => ({ f: () => it });",
      "follow(ball)",
      "dot.f() === ball",
    );
    await it.run();
    expect(it.seen).toBe(true);
  });

  test("says so when its closure needs a name that it has not captured", async () => {
    const it = await spawning("const make = (a, b) => ({ f: () => a });", "make(1, 2)", "dot.f()");
    await it.edit("() => a }", "() => a + b }");
    expect([it.seen, it.notices]).toEqual([1, { dots: "old code" }]);
  });

  test("has an error in its remade closure told at its line", async () => {
    const it = await spawning("", "{\n\n f: () => 1 }", "0");
    const { problems } = await it.attempt(
      `${it.edited("=> 1 }", "=> missing }")}\nonFrame(() => dots[0].f());`,
    );
    expect(problems).toMatchObject([{ line: 4, column: 11 }]);
  });

  test("comes back from a checkpoint with its class and its closures", async () => {
    const it = await spawning(
      "class D { #n = 4; f = () => this.#n + SIZE; }",
      "new D()",
      "dot instanceof D && dot.f()",
    );
    await it.recover();
    expect(it.seen).toBe(9);
  });
});

describe("what set-up made", () => {
  test("goes on although it holds functions, which are the new ones", async () => {
    const it = await playing(
      "const ball = { x: 0, step() { this.x += 1; }, get far() { return this.x > 5; } }; play(() => ball.step()); show(() => [ball.x, ball.far]);",
    );
    await it.edit("+= 1", "+= 10");
    await it.play();
    expect(it.seen).toEqual([13, true]);
  });

  test("a closure's counter goes on, also through a checkpoint", async () => {
    const it = await playing(
      "const counter = () => { let n = 0; return () => ++n; }; const next = counter(); play(next); show(next);",
    );
    await it.run();
    expect(it.seen).toBe(4);
    await it.recover();
    expect([it.seen, it.notices]).toEqual([5, {}]);
  });

  test("nor can a variable of another function, and that is said if playing has changed it", async () => {
    const it =
      await playing(`function begin() { let turn = 0, idle = 0; play(() => { turn++; if (turn < 0) idle++; }); } begin();
      function sum() { let total = 0; [1].forEach((n) => (total += n)); return total; } sum(); play(sum);`);
    await it.run();
    expect(it.notices).toEqual({ turn: "local" });
  });

  test("a generator cannot, and that is said", async () => {
    const it = await playing(
      "function* count() { for (let i = 0; ; i++) yield i; } const melody = count(); play(() => melody.next());",
    );
    await it.run();
    expect(it.notices).toEqual({ melody: "unreadable" });
  });
});

describe("code that outlives its run", () => {
  const SKETCH = `let t = 0, calls = 0; const cfg = { size: 1 }; function label() { t += 100; return "old"; }
    play(() => { t++; globalThis.survivor ??= () => { calls++; return [label(), t, cfg.size]; }; }); show(() => [t, calls]);`;

  test("reads and writes the variables of the run in charge, however many runs later", async () => {
    const it = await playing(SKETCH);
    const { survivor } = globalThis;
    await it.edit('"old"', '"new"', "size: 1", "size: 2");
    await it.play();
    expect([survivor(), it.seen]).toEqual([
      ["new", 104, 2],
      [104, 1],
    ]);
    await it.play();
    await it.run();
    await it.edit("calls", "times");
    await it.play();
    expect([survivor(), it.seen]).toEqual([
      ["new", 206, 2],
      [206, 2],
    ]);
    it.rig.swapper.current.state.reset();
    expect(survivor()).toEqual(["new", 100, 2]);
    delete globalThis.survivor;
  });

  test("reads a number's constant too, whether or not the run in charge lets it be set", async () => {
    const it = await playing(
      "const SIZE = 1; function size() { return SIZE; } play(() => { globalThis.survivor ??= size; });",
    );
    await it.run("const SIZE = 2; onFrame(() => SIZE);");
    expect(globalThis.survivor()).toBe(2);
    delete globalThis.survivor;
  });

  test("an error's message shows no hook", async () => {
    const { problems } = await new Performer().attempt("Math.random().nope();");
    expect(problems[0].message).toBe("TypeError: (…).nope is not a function");
  });

  test("an assignment to a constant still fails", async () => {
    expect((await new Performer().attempt("const a = 1; a = 2;")).problems[0].message).toContain("const");
  });
});

describe("where carried state probably hides an edit, that is said", () => {
  test.each([
    [
      "a cache",
      "const held = new Map(); function size(n) { if (!held.has(n)) held.set(n, n * 10); return held.get(n); }",
    ],
    [
      "a cache that returns early",
      "const held = {}; function size(n) { if (n in held) return held[n]; return (held[n] = n * 10); }",
    ],
    [
      "a cache behind a local name",
      "const held = new Map(); function size(n) { let v = held.get(n); if (v === undefined) { v = n * 10; held.set(n, v); } return v; }",
    ],
    [
      "a list made on first use",
      "let held = []; function size() { if (!held.length) held = Array(10).fill(0); }",
    ],
    ["a list that is topped up", "const held = []; function size() { if (held.length < 2) held.push(10); }"],
    ["a value made on first use", "let held; const make = () => 10; function size() { held ??= make(); }"],
    [
      "a constant that it needs",
      "let held; const COUNT = 10; function size() { if (!held) held = [COUNT]; }",
    ],
    [
      "the first frame's work",
      "let frame = 0; const held = []; function size() { if (frame++ === 0) held.push(10); }",
    ],
  ])("%s", async (_, code) => {
    const it = await playing(`${code} let other = 1; onFrame(() => size(4));`);
    await it.edit("other = 1", "other = 2");
    expect(it.notices).toEqual({});
    await it.edit("10", "20");
    expect(it.notices).toEqual({ held: "hides" });
  });

  test("but not for code that will run again", async () => {
    const it = await playing(
      "let x = 0, on = false; play(() => { if (x++ > 99) x = 10; if (!on) on = 10 > 1; else on = false; });",
    );
    await it.edit("10", "20");
    expect(it.notices).toEqual({});
  });
});
