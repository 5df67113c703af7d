import { expect } from "@playwright/test";
import { hitsIn } from "../fixtures/grid";
import { test } from "./harness/test";

test(
  "a nameless loop plays without an import, and handlers work at the top of a file",
  { tag: "@quick" },
  async ({ playground }) => {
    await playground.run(`loop("rim*8", { gain: 0.5 });
    let hits = 0;
    onNoteDown(({ track }) => void (globalThis.heard = [track, ++hits]));
    onRender(({ background }) => background({ color: "red" }));`);
    expect(hitsIn(await playground.listen(2.1, 0.3)).length).toBeGreaterThanOrEqual(8);
    const [track, hits] = await playground.peek("heard");
    expect([track, await playground.pixel()]).toEqual(["loop 1", "255,0,0"]);

    await playground.run(`let hits = 0; loop("rim*8"); onNoteDown(() => void (globalThis.heard = ++hits));`);
    await playground.listen(0.5);
    expect(await playground.peek("heard")).toBeGreaterThan(hits);
  },
);

test("a second argument that is a pattern or a rhythm object still follows a name", async ({
  playground,
}) => {
  await playground.run(
    `loop("a", { sequential: ["bd"] }); loop("b", ["sn"]); loop("c", pattern("hh")); loop(["cp"], {});`,
  );
  expect((await playground.status()).loops.map(({ name }) => name)).toEqual(["a", "b", "c", "loop 1"]);
});

test("a sketch's own names win over the API's", async ({ playground }) => {
  await playground.run(`const song = 1; function run() { return 2; }
    globalThis.noise ??= 3;
    console.log(song, run(), noise, [4].map((tempo) => tempo)[0], typeof stack);
    delete globalThis.noise;`);
  expect(await playground.texts()).toEqual(["1 2 3 4 function"]);
});

test("the stage is dark only for a sketch that has nothing to show", async ({ playground }) => {
  for (const [source, colour] of [
    [`loop("bd")`, "0,0,0"],
    [`onRender(() => {})`, "255,255,255"],
    [`onNoteDown(({ visualisation }) => visualisation.add("a", animatable()))`, "255,255,255"],
    [`document.body.append(document.createElement("p"))`, "255,255,255"],
    [`onNoteDown(() => {})`, "0,0,0"],
  ]) {
    await playground.run(source);
    await playground.listen(0.1);
    expect(await playground.pixel(), source).toBe(colour);
  }
});
