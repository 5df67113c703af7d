import fc from "fast-check";
import { expect, test } from "vitest";
import { assetOf, linkedSketch } from "../sketch/sketch";
import { embedSnippet, isLink, readLink, writeLink } from "./link";
import { pack } from "./packed";

// Links that users have. They must open for ever.
const VERSION_1 =
  "#sketch=1.111.jspte4.q1YqTk1NUbIy11FKy8xJLVayiq5WykvMTVWyUspNzMzTKylW0lFKqiwBSRkZ1-rAZQ-vRJEzqI2t5dLXV_gwt2UeL1dmbkF-UYmCkp7-4ZVK1gA";
const VERSION_1_WITH_ASSETS =
  "#sketch=1.127.1s5h6w5.q1YqTk1NUbIy1FEqySzJSVWyUvIrzSxR-DC_Z6aSjlJaZk5qsZJVdLVSXmIuSDI3MTNPr6QYKJVUWQKSMqmN1VFKLC5OBQoiqTu8Ui8pMw-hzLg2tpZLX18hkYHrPwA";
const contents = { seed: 7, files: { "main.ts": '// 𝄞\r\nimport "./é";', "é.ts": "" }, network: false };
const bytesOf = async ({ blob }) => [...new Uint8Array(await blob.arrayBuffer())];
const wrapped = (by) => VERSION_1.replace(/.{5}/g, `$&${by}`);

test.each([
  ["as it is", VERSION_1],
  ["at the end of a sentence", `${VERSION_1}).`],
  ["percent-encoded", `#${encodeURIComponent(VERSION_1.slice(1)).replaceAll(".", "%2E")}`],
  ["percent-encoded twice", VERSION_1.replace("=", "%253D").replaceAll("_", "%255F")],
  ["wrapped", wrapped("%0D%0A")],
  ["quoted in a mail", wrapped("%20%3E%20")],
  ["with soft breaks", wrapped("%E2%80%8B")],
])("a version 1 link opens whole %s", async (_, link) => {
  expect(isLink(link)).toBe(true);
  expect((await readLink(link)).sketch).toMatchObject(contents);
});

test("a version 1 link with a title and assets opens whole", async () => {
  const { sketch, assets } = await readLink(VERSION_1_WITH_ASSETS);
  expect([sketch.title, sketch.files, assets[0].name, await bytesOf(assets[0])]).toEqual([
    "Nuit 🌙",
    { "main.ts": "// a" },
    "é.bin",
    [0, 10, 255],
  ]);
});

test("a link that is cut anywhere is called cut off", async () => {
  for (let length = 4; length < VERSION_1.length; length++) {
    expect(isLink(VERSION_1.slice(0, length))).toBe(true);
    await expect(readLink(`${VERSION_1.slice(0, length)})`)).rejects.toThrow("cut off");
  }
});

test.each([
  [`${VERSION_1.slice(0, -5)}AAAAA`, "damaged"],
  [VERSION_1.replace("=1", "=2"), "newer"],
  ["#code=100%", "percent-encoding"],
  [`#sketch=${pack({ seed: 0, files: { "main.ts": " ".repeat(5e6) }, assets: [] })}`, "2 MB"],
])("a bad link is refused with the reason %#", async (link, reason) => {
  await expect(readLink(link)).rejects.toThrow(reason);
});

test.each([
  ["f();).", "f();"],
  ["f())", "f()"],
  ["f(g())", "f(g())"],
  ["f(); // Done (at last).", "f(); // Done (at last)."],
])("the plain link of %s gives %s", async (written, source) => {
  expect((await readLink(`#code=${encodeURIComponent(written)}`)).sketch.files["main.ts"]).toBe(source);
});

test("any text survives, and the smallest assets travel", () =>
  fc.assert(
    fc.asyncProperty(
      fc.string({ unit: "binary" }),
      fc.string({ unit: "binary", minLength: 1, maxLength: 30 }),
      fc.uint8Array(),
      async (text, name, bytes) => {
        const sketch = { ...linkedSketch({ "main.ts": text, [`${name}.ts`]: `\uFEFF${text}` }), title: name };
        const assets = [
          assetOf("big.wav", new Blob([new Uint8Array(110_000)])),
          assetOf(name, new Blob([bytes])),
        ];
        const { link, leftOut } = await writeLink({ sketch, assets }, "https://example.org/a/?b#c");
        const read = await readLink(new URL(link).hash);
        expect([read.sketch, leftOut]).toEqual([sketch, ["big.wav"]]);
        expect([read.assets.map((each) => each.name), await bytesOf(read.assets[0])]).toEqual([
          [name],
          [...bytes],
        ]);
      },
    ),
    { seed: 7, numRuns: 60 },
  ));

test("a title stays text in the embed code", () => {
  expect(embedSnippet("https://example.org/#x", '"><b>')).toContain('title="&#34;&#62;&#60;b&#62;"');
});
