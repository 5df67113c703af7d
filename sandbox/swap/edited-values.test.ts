import { describe, expect, test, vi } from "vitest";
import { Performer } from "./testing/performer";

const { playing } = Performer;

describe("what the edit changed takes the new value, and all else goes on", () => {
  test("in an object, at any depth, and the panel is told which field it was", async () => {
    const it = await playing(`const cfg = { size: 40, angle: 0, eye: { x: 1, y: 0 } };
      play(() => { cfg.angle++; cfg.size++; cfg.eye.y++; cfg.late = true; }); show(() => cfg);`);
    await it.edit("x: 1", "x: 2");
    expect([it.seen, it.notices]).toEqual([{ size: 43, angle: 3, eye: { x: 2, y: 3 }, late: true }, {}]);
    expect(it.pieces.cfg).toMatchObject({ fate: "carried", fields: [".eye.x"] });
    await it.edit("size: 40", "size: 60, hue: 5");
    expect([it.seen, it.notices]).toMatchObject([{ size: 60, hue: 5, angle: 3 }, { cfg: "edited" }]);
    await it.edit(" hue: 5,", "");
    expect(it.seen).not.toHaveProperty("hue");
  });

  test("in a Map and a Set", async () => {
    const it =
      await playing(`const a = {}, b = {}; const map = new Map([["n", 0], ["size", 1], [a, 0]]); const set = new Set([a]);
      play(() => { map.set("n", map.get("n") + 1).set(a, 7).set("late", 1); set.add("late"); });
      show(() => [[...map].map(([key, value]) => (key === a ? "a" : key) + value), set.has(a), set.has(b), set.has("late")]);`);
    await it.edit('["size", 1]', '["size", 2]', "Set([a])", "Set([a, b])");
    expect(it.seen).toEqual([["n3", "size2", "a7", "late1"], true, true, true]);
  });

  test("in an object that playing has replaced by a copy", async () => {
    const it =
      await playing(`let ball = { x: 0, size: 1 }; let dots = [{ x: 0, size: 1 }, { x: 10, size: 1 }];
      play(() => { ball = { ...ball, x: ball.x + 1 }; dots = dots.map((dot) => ({ ...dot, x: dot.x + 1 })); });
      show(() => [ball, ...dots]);`);
    await it.edit("size: 1", "size: 2");
    expect(it.seen).toEqual([3, 3, 13].map((x) => ({ x, size: 2 })));
    await it.play();
    await it.edit(", { x: 10, size: 2 }", "");
    expect(it.seen).toEqual([4, 4].map((x) => ({ x, size: 2 })));
  });

  test("in the variables of setup, written in place or by name", async () => {
    for (const source of [
      "visual.setup(() => { let angle = 0; const size = 1; play(() => angle++); show(() => [angle, size]); });",
      "function begin() { var angle = 0, size = 1; play(() => angle++); show(() => [angle, size]); } visual.setup(begin);",
    ]) {
      const it = await playing(source);
      await it.edit("size = 1", "size = 2");
      expect(it.seen).toEqual([3, 2]);
    }
  });

  test("in the keys of withState, also those that playing has added", async () => {
    const it = await playing(`visual.withState({ n: 0, size: 1 }).setup(({ state }) => {
      play(() => { state.n++; state.late = 1; }); show(() => state); });`);
    await it.edit("size: 1", "size: 2");
    expect(it.seen).toEqual({ n: 3, size: 2, late: 1 });
  });

  test("a name for one of several things can be edited to another", async () => {
    const it = await playing(`const a = { n: 0 }, b = { n: 10 }; let chosen = a;
      play(() => a.n++); show(() => [a.n, b.n, chosen === b]);`);
    await it.edit("chosen = a", "chosen = b");
    expect(it.seen).toEqual([3, 10, true]);
  });

  test("a fresh piece starts again, but not what it only points at", async () => {
    const it = await playing(`const dots = [{ n: 0 }, { n: 0 }];
      let chosen = dots[0]; // @fresh
      const trail = []; // @fresh
      play(() => { dots[0].n++; chosen = dots[1]; trail.push(1); }); show(() => [dots[0].n, chosen === dots[0], trail]);`);
    await it.run();
    expect([it.seen, it.notices]).toEqual([[3, true, []], {}]);
  });
});

describe("a list of objects", () => {
  const DOTS = `let dots = Array.from({ length: 4 }, (_, id) => ({ id, x: Math.random(), age: 0 })); let next = 100;
    play(() => { dots = dots.filter(({ id }) => id !== 1); dots.push({ id: next++, x: 0, age: 0 }); for (const dot of dots) dot.age++; });
    show(() => dots.map(({ id, age }) => id + ":" + age).join(" "));`;

  test("grows and shrinks by the edit, while spawned elements stay and removed ones stay removed", async () => {
    const it = await playing(DOTS, 2);
    await it.edit("length: 4", "length: 6");
    expect([it.seen, it.pieces.dots.fields]).toEqual(["0:2 2:2 3:2 4:0 5:0 100:2 101:1", [".length"]]);
    await it.edit("length: 6", "length: 3");
    expect(it.seen).toBe("0:2 2:2 100:2 101:1");
  });

  test.each([
    ["an element inserted at the front", "[a, b, c]", "[{ name: 'z', n: 0 }, a, b, c]", "z0 a3 b6 c9"],
    ["one removed from the middle", "[a, b, c]", "[a, c]", "a3 c9"],
    ["another order", "[a, b, c]", "[c, a, b]", "c9 a3 b6"],
    [
      "an insertion beside an edit",
      "[a, b, c]",
      "[a, { name: 'z', n: 0 }, { name: 'b', n: 0, more: 1 }, c]",
      "a3 z0 b6 c9",
    ],
  ])("takes %s", async (_, from, to, expected) => {
    const spelt = (list) => list.replace(/(?<![\w'])[abc](?![\w'])/g, (name) => `{ name: '${name}', n: 0 }`);
    const it = await playing(`const rows = ${spelt(from)};
      play(() => rows.forEach((row, index) => (row.n += index + 1))); show(() => rows.map(({ name, n }) => name + n).join(" "));`);
    await it.edit(spelt(from), spelt(to));
    expect(it.seen).toBe(expected);
  });

  test("keeps its places where each start depends on the count", async () => {
    const it = await playing(
      `const count = 3; const dots = Array.from({ length: count }, (_, i) => ({ home: i / count, n: i }));
      play(() => dots.forEach((dot) => (dot.n += 10))); show(() => dots);`,
      1,
    );
    await it.edit("count = 3", "count = 4");
    expect(it.seen).toEqual([10, 11, 12, 3].map((n, i) => ({ home: i / 4, n })));
  });

  test("says so when the edit was to elements that are all gone", async () => {
    const it = await playing("const dots = [{ size: 1 }]; play(() => dots.pop()); show(() => dots);");
    await it.edit("size: 1", "size: 2");
    expect([it.seen, it.notices]).toEqual([[], { dots: "hides" }]);
  });
});

describe("a list of plain values", () => {
  test.each(["[1, 2, 3]", "Float32Array.of(1, 2, 3)"])(
    "%s goes on, until the edit changes it and it is taken whole",
    async (list) => {
      const it = await playing(`const notes = ${list}; play(() => notes.reverse()); show(() => [...notes]);`);
      await it.run();
      expect(it.seen).toEqual([3, 2, 1]);
      await it.edit("2, 3", "2, 4");
      expect([it.seen, it.pieces.notes.fate]).toEqual([[1, 2, 4], "edited"]);
    },
  );

  test.each([
    ["flat", "new Uint8Array(4).fill(seed)", "b[0] = a[0] + 1", "a[0]"],
    ["nested", "[[seed, seed], [seed, seed]]", "b[0][0] = a[0][0] + 1", "a[0][0]"],
  ])("two %s buffers that take turns stay two when one is edited", async (_, make, step, first) => {
    const it = await playing(`const make = (seed) => ${make}; let a = make(1), b = make(0);
      play(() => { ${step}; [a, b] = [b, a]; }); show(() => [${first}, a === b]);`);
    await it.run();
    expect(it.seen).toEqual([4, false]);
    await it.edit("make(1)", "make(7)");
    expect(it.seen).toEqual([7, false]);
  });
});

describe("a new statement of set-up that writes to a piece is an edit, once", () => {
  const SKETCH = `let size = 0; const cfg = { angle: 0, n: 0 }; let dots = [{ age: 0 }]; const seen = new Map([["a", 0]]);
    function clear() { size = 0; cfg.n = 0; } clear(); /* here */
    play(() => { size++; cfg.angle++; cfg.n++; dots = [...dots, { age: 0 }]; dots.forEach((dot) => dot.age++); seen.set("a", size); });
    show(() => ({ size, ...cfg, ages: dots.map(({ age }) => age).join(""), a: seen.get("a") }));`;
  const PLAYED = { size: 2, angle: 2, n: 2, ages: "221", a: 2 };

  test.each([
    ["size = 0;", { size: 0 }],
    ["cfg.angle = 0;", { angle: 0 }],
    ["Object.assign(cfg, { angle: 0 });", { angle: 0 }],
    ["dots.length = 0;", { ages: "" }],
    ["dots.splice(0);", { ages: "" }],
    ["dots = [];", { ages: "" }],
    ["dots.push({ age: 9 });", { ages: "2921" }],
    ["for (const dot of dots) dot.age = 0;", { ages: "000" }],
    ["dots.forEach((dot) => { dot.age = 0; });", { ages: "000" }],
    ['seen.set("a", 0);', { a: 0 }],
    ["seen.clear();", { a: undefined }],
    ["clear();", { size: 0, n: 0 }],
    ["visual.setup(() => { size = 0; });", { size: 0 }],
    ["if (size > 5) size = 0;", {}],
    ["const never = () => (size = 0);", {}],
  ])("%s", async (statement, changed) => {
    const it = await playing(SKETCH, 2);
    await it.edit("/* here */", statement);
    expect(it.seen).toEqual({ ...PLAYED, ...changed });
    await it.play();
    const played = it.seen;
    await it.edit("size++", "size += 1");
    expect(it.seen).toEqual(played);
  });

  test("but not one that only moves a starting value, or that makes more of the same", async () => {
    const it = await playing(`let n = 0; let dots; dots = Array.from({ length: 2 }, () => ({ age: 0 }));
      play(() => { n++; dots[0].age++; }); show(() => [n, dots.length, dots[0].age]);`);
    await it.edit("let n = 0;", "let n; function begin() { n = 0; } begin();", "length: 2", "length: 3");
    expect([it.seen, it.notices]).toEqual([[3, 3, 3], {}]);
  });
});

describe("only the code is an edit", () => {
  const STARS = `const between = (low, high) => low + Math.random() * (high - low); /* above */
    const stars = Array.from({ length: 5 }, () => ({ x: between(0, 1), y: Math.random(), age: 0 }));
    const dust = Array.from({ length: 5 }, () => between(0, 1));
    play(() => stars.forEach((star) => { star.x++; star.age++; })); show(() => ({ stars: stars.map(({ x, y, age }) => [x, y, age]), dust }));`;

  test.each([
    ["/* above */", "const hue = Math.random();"],
    ["/* above */", "const hue = between(0, 360);"],
    ["/* above */", "for (let i = 0; i < 9; i++) Math.random();"],
    ["{ x:", "{ size: between(1, 2), hue: Math.random(), x:"],
  ])("chance is not: %s becomes %s", async (from, to) => {
    const it = await playing(STARS);
    const before = structuredClone(it.seen);
    await it.edit(from, to);
    expect([it.seen, it.notices]).toEqual([before, {}]);
  });

  test("more elements draw numbers that no other has", async () => {
    const it = await playing(STARS, 0);
    const before = structuredClone(it.seen);
    await it.edit("stars = Array.from({ length: 5", "stars = Array.from({ length: 8");
    const { stars, dust } = it.seen;
    expect([stars.slice(0, 5), dust]).toEqual([before.stars, before.dust]);
    expect(new Set([...stars.flatMap(([x, y]) => [x, y]), ...dust]).size).toBe(21);
  });

  test("nor is a library's chance, also beside an edit", async () => {
    const it = await playing(`const dots = [{ x: THREE.MathUtils.randFloat(0, 1), size: 1 }];
      play(() => { dots[0].x = 5; dots[0].size = 5; }); show(() => dots[0]);`);
    await it.edit("size: 1", "size: 2");
    expect(it.seen).toEqual({ x: 5, size: 2 });
  });

  test("nor is the time of day, unless its line is fresh or set-up waits for it", async () => {
    const now = vi.spyOn(Date, "now").mockReturnValue(1000);
    const it = await playing(`const born = Date.now(), day = new Date();
      const since = Date.now(); // @fresh
      const waited = (() => { const from = Date.now(); while (Date.now() < from); return from; })(); /* more */
      show(() => [born, since, waited, +day]);`);
    const [, , , day] = it.seen;
    now.mockReturnValue(2000);
    await it.edit("/* more */", "");
    now.mockRestore();
    expect(it.seen).toEqual([1000, 2000, 2000, day]);
  });

  test("a reading of performance.now() stands for the same moment in a new sandbox", async () => {
    const origin = vi.spyOn(performance, "timeOrigin", "get").mockReturnValue(1000);
    const it = await playing("const born = performance.now(); show(() => born);");
    const born = it.seen;
    await it.run();
    expect(it.seen).toBe(born);
    origin.mockReturnValue(6000);
    await it.recover();
    origin.mockRestore();
    expect(it.seen).toBe(born - 5000);
  });

  describe("nor is the stage's size", () => {
    const SIZED = `class Dot { constructor(x, size) { this.x = x; this.home = x; this.size = size; } } const dots = []; let cells;
      visual.setup(({ width }) => { const middle = width / 2; let x = middle;
        for (let i = 1; i < 2; i++) dots.push(new Dot(i * width, 1));
        cells = new Array(width / 320).fill(0);
        play(() => { x++; dots[0].x++; dots[0].size++; cells[0]++; }); show(() => ({ middle, x, dot: { ...dots[0] }, dots: dots.length, cells })); });`;
    const GROWN = { middle: 640, x: 323, dot: { x: 643, home: 1280, size: 4 }, dots: 1, cells: [3, 0, 0, 0] };

    test.each([
      ["with no edit", [], {}],
      ["with an edit to a handler", ["x++; dots", "x += 1; dots"], {}],
      ["with more elements", ["i < 2", "i < 3"], { dots: 2 }],
      ["with an edit to another field", ["width, 1)", "width, 9)"], { dot: { ...GROWN.dot, size: 9 } }],
      ["unless its own line is edited", ["x = middle", "x = middle + 5"], { x: 645 }],
    ])("%s", async (_, texts, changed) => {
      const it = await playing(SIZED);
      it.rig.stage.size = { width: 1280, height: 720 };
      await it.edit(...texts);
      expect(it.seen).toEqual({ ...GROWN, ...changed });
    });
  });

  test("nor is the first step of a loop of the sketch's own, which set-up takes", async () => {
    const it =
      await playing(`const requestAnimationFrame = (code) => (globalThis.ids = (globalThis.ids ?? 0) + 1);
      class Dot { x = 0; size = 1; move() { this.x += 1; this.size++; } } const dots = [new Dot()]; let id, turn = 0;
      function animate() { id = requestAnimationFrame(animate); turn += 1; dots.forEach((dot) => dot.move()); }
      animate(); play(animate); show(() => [turn, dots[0].x, dots[0].size, id === globalThis.ids]);`);
    await it.edit("+= 1", "+= 2");
    expect([it.seen, it.notices]).toEqual([[4, 4, 5, true], {}]);
    await it.edit("size = 1", "size = 10", "turn = 0", "turn = 100");
    expect(it.seen).toEqual([102, 4, 11, true]);
    delete globalThis.ids;
  });

  test("a changed asset is", async () => {
    const it = await playing(
      "const level = { ...globalThis.levelFile }; play(() => { level.lives--; level.score++; }); show(() => level);",
      0,
    );
    const withFile = async (version, levelFile) => {
      Object.assign(globalThis, { levelFile });
      it.rig.swapper.sketch.assets.set([{ name: "level.json", version }]);
      await it.run();
    };
    await withFile("1", { lives: 5, score: 0 });
    await it.play(2);
    await withFile("2", { lives: 9, score: 0 });
    delete globalThis.levelFile;
    expect(it.seen).toEqual({ lives: 9, score: 2 });
  });
});

describe("renaming or moving keeps state", () => {
  const SKETCH = `let spin = 0, posX = 0, posY = 0; class Dot { #steps = 0; age = 0; step() { this.age++; return ++this.#steps; } }
    const dots = [new Dot()];
    visual.withState({ hits: 0 }).setup(({ state }) => { /* inside */
      play(() => { spin += 1; posX += 2; posY += 3; state.hits++; dots.push(new Dot()); dots.forEach((dot) => dot.step()); });
      show(() => [spin, posX, posY, state.hits, ...dots.map((dot) => dot instanceof Dot && dot.age + "/" + dot.step())]); });`;

  test.each([
    ["a variable", ["spin", "angle"]],
    ["two at once", ["posX", "left", "posY", "down"]],
    ["a class", ["Dot", "Star"]],
    ["a list, and its class", ["dots", "stars", "Dot", "Star"]],
    ["a field", ["age", "life"]],
    ["a private field", ["#steps", "#count"]],
    ["a key of withState", ["hits", "notes"]],
    ["a variable into setup", ["let spin = 0,", "let", "/* inside */", "let spin = 0;"]],
    [
      "a variable into withState",
      ["let spin = 0,", "let", "spin", "state.spin", "hits: 0", "hits: 0, spin: 0"],
    ],
  ])("%s", async (_, texts) => {
    const it = await playing(SKETCH, 2);
    await it.edit(...texts);
    expect([it.seen, it.notices]).toEqual([[2, 4, 6, 2, "2/3", "2/3", "1/2"], {}]);
  });

  test("a variable and a class into another file", async () => {
    const shared = "class Dot { size() { return 1; } } const dots = [];";
    const rest = "play(() => dots.push(new Dot())); show(() => dots.map((dot) => dot.size()));";
    const it = await playing(shared + rest, 2);
    await it.run({
      "main.ts": `import { Dot, dots } from "./world"; ${rest}`,
      "world.ts": `${shared.replace("1", "2")} export { Dot, dots };`,
    });
    expect(it.seen).toEqual([2, 2]);
  });

  test("but a variable that only looks alike starts afresh, and that is said", async () => {
    const it = await playing("let score = 0; play(() => score++); show(() => score);");
    await it.run("let hue = 0; play(() => { hue = (hue + 7) % 360; }); show(() => [hue]);");
    expect([it.seen, it.notices]).toEqual([[0], { hue: "unmatched" }]);
  });
});

describe("three.js", () => {
  const SCENE = `const scene = new THREE.Scene(); const paint = new THREE.MeshBasicMaterial({ color: 0x000000 });
    const make = () => new THREE.Mesh(new THREE.BoxGeometry(), paint);
    const cube = make(); cube.position.set(1, 0, 0); cube.speed = new THREE.Vector3(); const bricks = [make(), make()]; scene.add(cube, ...bricks);
    const sparks = [];
    play(() => { cube.rotation.y += 0.25; cube.position.y++; cube.speed.x++; paint.color.r += 0.25; bricks.pop()?.removeFromParent();
      const spark = make(); spark.position.z = sparks.push(spark); scene.add(spark); });
    show(() => ({ at: cube.position.toArray(), turn: cube.quaternion.y, speed: cube.speed.x, red: paint.color.r, children: scene.children.length,
      sparks: sparks.map((spark) => spark.parent === scene && spark.material === paint && spark.position.z) }));`;
  const PLAYED = { at: [1, 1, 0], turn: Math.sin(0.125), speed: 1, red: 0.25, children: 3, sparks: [1] };

  test("places, colours and what was spawned or removed go on, and an edited place is taken", async () => {
    const it = await playing(SCENE, 1);
    await it.edit("set(1, 0, 0)", "set(2, 0, 0)");
    expect([it.seen, it.notices]).toEqual([{ ...PLAYED, at: [2, 1, 0] }, {}]);
  });

  test("a refused run gives the spawned objects back", async () => {
    const it = await playing(SCENE, 1);
    expect((await it.attempt(`${SCENE} onFrame(() => null.x);`)).ok).toBe(false);
    expect(it.seen).toEqual(PLAYED);
  });

  test("a checkpoint has all but the spawned meshes, and says so", async () => {
    const it = await playing(
      `${SCENE} const path = []; play(() => path.push(new THREE.Vector3(3, 4, 0))); globalThis.lengths = () => path.map((v) => v.length());`,
      1,
    );
    await it.recover();
    expect([it.seen, globalThis.lengths(), it.notices]).toEqual([
      { ...PLAYED, children: 2, sparks: [] },
      [5],
      { sparks: "ended" },
    ]);
    delete globalThis.lengths;
  });
});
