import { expect } from "vitest";
import { test } from "../testing/test";
import { scanFolder } from "./scan";

test("a data file is served only once the source names it", ({ scratch }) => {
  const names = [
    "steps.json",
    "private/steps.json",
    "keys.json",
    "data/a b.csv",
    "lib/wave.glsl",
    "ship/ship.bin",
    "Font.otf",
    "a.caf",
    "b.jfif",
  ];
  scratch.write({
    ...Object.fromEntries(names.map((name) => [name, "1"])),
    "main.ts": `fetch("./steps.json"); d3.csv('a b.csv'); load(\`ship/ship.gltf\`); new FontFace("F", "url(font.otf)");`,
    "lib/shader.ts": `import wave from "./wave.glsl?raw";`,
    "ship/ship.gltf": `{ "buffers": [{ "uri": "ship.bin" }, { "uri": "../keys.json" }] }`,
  });
  const served = () =>
    scanFolder(scratch.root)
      .entries.filter(({ kind }) => kind === "asset")
      .map(({ path }) => path)
      .sort();
  expect(served()).toEqual([
    "Font.otf",
    "a.caf",
    "b.jfif",
    "data/a b.csv",
    "lib/wave.glsl",
    "ship/ship.bin",
    "ship/ship.gltf",
    "steps.json",
  ]);
  scratch.write({ "main.ts": `fetch("keys.json");` });
  expect(served()).toEqual(["a.caf", "b.jfif", "keys.json", "lib/wave.glsl"]);
});
