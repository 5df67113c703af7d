import fc from "fast-check";
import { unzipSync, zipSync } from "fflate";
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { assetOf, linkedSketch } from "../sketch/sketch";
import { gatherSketches } from "./gather";
import { readZip } from "./read-zip";
import { writeZip } from "./write-zip";

const SOURCE = '// Café: a “quoted” €.\nimport "./b";\n';
const utf8 = (text) => Uint8Array.from(Buffer.from(text));
const zipOf = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([path, body]) => [path, typeof body === "string" ? utf8(body) : body]),
    ),
  );

async function plain({ sketch: { title, seed, files }, assets }) {
  const bodies = assets.map(async ({ name, blob }) => [name, [...new Uint8Array(await blob.arrayBuffer())]]);
  return { title, seed, files, assets: Object.fromEntries(await Promise.all(bodies)) };
}

async function open(bytes) {
  const { bundles, faults } = await gatherSketches(await readZip(new File([bytes], "a.zip")), "a");
  return { sketches: await Promise.all(bundles.map(plain)), faults };
}

/** Replaces a name's placeholder with bytes of the same length, as a system that does not mark its encoding writes it. */
function withRawName(zip, placeholder, bytes) {
  const buffer = Buffer.from(zip);
  for (let at = 0; (at = buffer.indexOf(placeholder, at)) >= 0;) buffer.set(bytes, at);
  return buffer;
}

test("a version 1 export opens whole", async () => {
  expect(await open(readFileSync(new URL("../../../e2e/formats/export-1.zip", import.meta.url)))).toEqual({
    sketches: [
      {
        title: "Nuit: été",
        seed: 7,
        files: { "main.ts": SOURCE, "b.ts": "" },
        assets: { "é?.bin": [0, 10, 255] },
      },
    ],
    faults: [],
  });
});

test.each([
  ["a byte-order mark", utf8(`\uFEFF${SOURCE}`)],
  ["CRLF", utf8(SOURCE.replaceAll("\n", "\r\n"))],
  ["UTF-16", Buffer.from(`\uFEFF${SOURCE}`, "utf16le")],
  ["big-endian UTF-16", Buffer.from(`\uFEFF${SOURCE}`, "utf16le").swap16()],
  ["UTF-16 without a mark", Buffer.from(SOURCE, "utf16le")],
])("source with %s is the clean source", async (_, bytes) => {
  const { bundles } = await gatherSketches([{ path: "piece.js", blob: new Blob([bytes]) }]);
  expect(bundles[0].sketch.files).toEqual({ "main.ts": SOURCE });
});

test.each([
  ["a flat zip", zipOf({ "main.ts": SOURCE, "b.ts": "", "é.wav": "x" })],
  [
    "JavaScript",
    zipOf({ "b.js": "", "piece.js": SOURCE, "é.wav": "x", "tsconfig.json": "{}", "types.d.ts": "" }),
  ],
  [
    "macOS's zip",
    withRawName(
      zipOf({
        "P/": "",
        "P/main.ts": SOURCE,
        "P/b.ts": "",
        "P/e@@.wav": "x",
        "P/.DS_Store": "?",
        "__MACOSX/P/._main.ts": "\0\x05",
      }),
      "@@",
      [0xcc, 0x81],
    ),
  ],
  [
    "Windows's zip",
    withRawName(
      zipOf({
        "O\\P\\main.ts": SOURCE,
        "O\\P\\b.ts": "",
        "O\\P\\sounds\\@.wav": "x",
        "O\\P\\Thumbs.db": "?",
      }),
      "@.wav",
      [0x82],
    ),
  ],
])("%s gives the sketch", async (kind, zip) => {
  expect(await open(zip)).toMatchObject({
    sketches: [{ files: { "main.ts": SOURCE, "b.ts": "" } }],
    faults: [],
  });
  const { assets } = (await open(zip)).sketches[0];
  expect(assets).toEqual({ [kind === "Windows's zip" ? "sounds/é.wav" : "é.wav"]: [120] });
});

test("a sketch that cannot be read is named, and the others are opened", async () => {
  const zip = zipOf({
    "good/main.ts": "",
    "newer/attacca.json": '{"version":2}',
    "newer/main.ts": "",
    "video/main.ts": Uint8Array.of(0x47, 0, 0, 0x10),
    "large/main.ts": " ".repeat(3e6),
  });
  const { sketches, faults } = await open(zip);
  expect(sketches.map(({ title }) => title)).toEqual(["good"]);
  expect(faults).toEqual(
    [/"newer".*newer version/, /"video".*not a text file/, /"large".*2 MB/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
});

test("what is no zip, and a zip that claims too much, are refused before unpacking", async () => {
  await expect(open(utf8("<html>".repeat(9)))).rejects.toThrow('"a.zip" is damaged');
  const bomb = Buffer.from(zipOf({ "main.ts": "", "a.wav": randomBytes(1_100_000) }));
  bomb.writeUInt32LE(2 ** 30, bomb.lastIndexOf("PK\x01\x02") + 24);
  await expect(open(bomb)).rejects.toThrow("500 MB");
});

test("sketches with any names come back as they were, from paths that are safe everywhere", () => {
  const name = fc.oneof(
    fc.string({ unit: "grapheme", minLength: 1, maxLength: 12 }),
    fc.constantFrom(
      "../up.ts",
      "CON",
      "MAIN.ts",
      "attacca.json",
      ".env",
      "a/b.ts",
      "node_modules/x.ts",
      "Thumbs.db",
    ),
  );
  const bundle = fc.record({
    title: fc.constantFrom("Same", "same", "a/b: c.", "__MACOSX"),
    files: fc.dictionary(name, fc.string(), { maxKeys: 4, noNullPrototype: true }),
    assets: fc.dictionary(name, fc.uint8Array(), { maxKeys: 3 }),
  });
  return fc.assert(
    fc.asyncProperty(fc.array(bundle, { minLength: 1, maxLength: 3 }), async (given) => {
      const bundles = given.map(({ title, files, assets }) => ({
        sketch: { ...linkedSketch({ ...files, "main.ts": SOURCE }), title },
        assets: Object.entries(assets).map(([name, bytes]) => assetOf(name, new Blob([bytes]))),
      }));
      const zip = new Uint8Array(await (await writeZip(bundles)).arrayBuffer());
      expect(await open(zip)).toEqual({ sketches: await Promise.all(bundles.map(plain)), faults: [] });
      const paths = Object.keys(unzipSync(zip));
      expect(new Set(paths.map((path) => path.toLowerCase())).size).toBe(paths.length);
      expect(paths.filter((path) => /\.\.\/|[<>:"\\|?*]|\/con$/i.test(path))).toEqual([]);
    }),
    { seed: 7, numRuns: 80 },
  );
});
