import { transform } from "esbuild-wasm";
import { expect, test } from "vitest";
import { compileFile } from "../compile-file";

test.each([
  [
    "createVisualisation.setup(() => {});\n.render();",
    2,
    "This dot has nothing before it. Remove the semicolon that ends the chain too early.",
  ],
  [
    'import { song, createVisualisation } from "attacca";\ncreateVisualisation.setup(() => {\n  const tune = await song("lantern.mid");\n}).render();',
    3,
    "await works only in an async function. Move it out to the top of the file, or make its function async. On line 2, write createVisualisation.setup(async () => {",
  ],
  [
    "loop(‘beat’, ‘bd sn’);",
    1,
    "The quote ‘ is curly, and code needs straight quotes. Write loop('beat', 'bd sn');",
  ],
  [
    "loop(„beat“, «bd sn»);",
    1,
    'The quote „ is curly, and code needs straight quotes. Write loop("beat", "bd sn");',
  ],
  [
    'loop("beat”, "bd sn");',
    1,
    'The quote ” is curly, and code needs straight quotes. Write loop("beat", "bd sn");',
  ],
  [
    'loop("beat", "bd sn”);',
    1,
    'The quote ” is curly, and code needs straight quotes. Write loop("beat", "bd sn");',
  ],
  [
    "const x = 5 – 3;",
    1,
    "The character – only looks like - and means nothing in code. Write const x = 5 - 3;",
  ],
  ["const x\u200b = 5;", 1, "An invisible character (U+200B) came with pasted text. Write const x = 5;"],
  [
    "const a = […[1]];",
    1,
    "The character … only looks like ... and means nothing in code. Write const a = [...[1]];",
  ],
  [
    '```ts\nimport { loop } from "attacca";\nloop("a", "bd");\n```',
    1,
    "The ``` around pasted code is Markdown, not code. Delete those lines.",
  ],
  ['loop("a", "bd";', 1, 'A bracket is still open. Write ")" before this ";".'],
  ['loop("a" "bd");', 1, 'A comma or a bracket is missing. Write a comma, or ")", before "bd".'],
  ['loop("a", "bd);', 1, "This text has no closing quote. End it with the same quote that it starts with."],
  ["createVisualisation.setup(() => {\n", 1, "This { is never closed. Where it should end, write })"],
  [
    "createVisualisation.setup(({ onRender }) => {\n  onRender(({ circle }) => {\n    circle({ cx = 1 });\n  });\n}).render();",
    3,
    "An option takes a colon, not an equals sign. Write { radius: 50 }",
  ],
  [
    "createVisualisation.setup(({ onRender }) => {\n  onRender(({ circle }) => {\n    circle(cx: 1, cy: 2);\n  });\n}).render();",
    3,
    "Options go in curly brackets. Write circle({ cx: 100, … })",
  ],
])("%j is answered, also with a byte-order mark and CRLF", async (source, line, answer) => {
  for (const saved of [source, `\uFEFF${source.replaceAll("\n", "\r\n")}`]) {
    const { problems } = await compileFile(saved, transform);
    expect([problems[0].line, problems[0].message.split("\n")[0]]).toEqual([line, answer]);
  }
});

test.each(["const\u00a0x = 5;", 'console.log("“a” – …"); // ‘b’', "/*\n```ts\n*/"])(
  "%j is no mistake",
  async (source) => {
    expect(await compileFile(source, transform)).toHaveProperty("module");
  },
);
