import { zipSync } from "fflate";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { partOf, seal } from "../../../document/link/envelope";
import { isLink, isPacked } from "../../../document/link/link";
import { findHandouts } from "./find-handouts";
import { handoutFile } from "./handout-file";
import { readWorkshop } from "./read-workshop";
import { readWorkshopLink, writeWorkshopLink } from "./workshop-link";

const sample = (name) => readFileSync(`e2e/formats/${name}`, "utf8").replaceAll("\r", "");
const SAMPLE = sample("workshop-1.md");
const CODE = 'import "attacca";\n';
const block = (source = CODE, language = "ts") => `\`\`\`${language}\n${source}\`\`\`\n`;

const loose = (files) => Object.entries(files).map(([name, content]) => new File([content], name));
const zip = (files, name = "class.zip") => [
  new File(
    [zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])))],
    name,
  ),
];
async function open(files, calledWorkshops?) {
  const { workshops, others } = await findHandouts(files, calledWorkshops);
  expect([workshops.length, others]).toEqual([1, []]);
  return readWorkshop(await workshops[0].open());
}
const read = (text) => open(loose({ "class.md": text }));
const essence = ({ id, title, introduction, lessons, assets }) => ({
  id,
  title,
  introduction,
  lessons: lessons.map((lesson) => ({ ...lesson, file: undefined })),
  assets: assets.map(({ name, blob }) => [name, blob.size]).sort(),
});

const FOLDER = {
  "beats/workshop.md": "# Beats\n\n![Grid](pictures/grid.png)",
  "beats/README.md": "# For teachers",
  "beats/10 last.md": `# Last\n\n[Sketch](code/my%20last/main.ts)\n\n## Solution\n\n${block()}`,
  "beats/2 first.md": `# First\n\n${block('import "tone";\n')}\n## More\n\nText.`,
  "beats/2 first.ts": `${CODE}// first`,
  "beats/2 first.solution.js": `${CODE}// solved`,
  "beats/code/my last/main.ts": 'import {\n  a,\n} from "./a";',
  "beats/code/my last/a.ts": 'export * from "./deep/b.js";',
  "beats/code/my last/deep/b.ts": 'import "../a";',
  "beats/code/my last/unused.ts": "",
  "beats/pictures/grid.png": "picture",
  "beats/sounds/clap.wav": "sound",
};

describe("one file", () => {
  test("the sample of version 1 is read whole", async () => {
    const { id, title, introduction, lessons } = await read(SAMPLE);
    const home = "\n\n[home]: https://example.org/";
    expect([id, title, introduction]).toEqual([
      "night-class",
      "Nuit blanche 🌙",
      `Welcome to the [café][home].${home}`,
    ]);
    expect(lessons).toMatchObject([
      {
        key: "kick",
        title: "Kick",
        prose: {
          text: `Press \`keys:run\`.${home}`,
          task: `Add a clap.${home}`,
          hint: `It is \`cp\`.${home}`,
          solution: `Two loops.${home}`,
        },
        sketch: { "main.ts": 'import { loop } from "attacca";\n\nloop("kick", "bd*4");\n' },
        solution: { "main.ts": expect.stringContaining("clap") },
      },
      { title: "Hardware", prose: { text: "", task: "" }, solution: undefined },
    ]);
  });

  test("the template and the manual's example are workshops", async () => {
    const manual = /````md\n([^]*?)````/.exec(
      readFileSync("docs/teaching.md", "utf8").replaceAll("\r", ""),
    )[1];
    for (const text of [readFileSync("app/features/learn/workshop/template.md"), manual]) {
      const [{ title, solution }] = (await read(text)).lessons;
      expect([title, solution["main.ts"]]).toEqual(["A first beat", expect.stringContaining("~ cp ~ cp")]);
    }
  });

  test.each([
    ["a byte-order mark and CRLF", loose({ "a.md": `\uFEFF${SAMPLE.replaceAll("\n", "\r\n")}` })],
    ["UTF-16", loose({ "a.MD": Buffer.from(`\uFEFF${SAMPLE}`, "utf16le") })],
    ["big-endian UTF-16 with no mark", loose({ "a.markdown": Buffer.from(SAMPLE, "utf16le").swap16() })],
    ["Notepad's ending", loose({ "a.md.txt": SAMPLE })],
    ["a macOS zip", zip({ "a/a.md": SAMPLE, "__MACOSX/a/._a.md": "\0\x05", "a/.DS_Store": "\0" })],
  ])("with %s it is the same", async (_, files) => {
    expect(essence(await open(files))).toEqual(essence(await read(SAMPLE)));
  });

  test.each([
    ["no lesson headings", `# Only\n\n${block()}\n## Task\n\nDo.`, "Only", ["Only"]],
    ["one lesson with sections", `# Only\n\n${block()}\n## Why\n\nSo.`, "Only", ["Only"]],
    ["no headings", block(), "class", ["class"]],
    ["no title", `# A\n${block()}\n# B\n## Task\n`, "class", ["A", "B"]],
    ["underlined headings", `T\n===\n\n*A* \`b\`\n---\n\n${block()}`, "T", ["A b"]],
    ["a heading inside code", `# T\n## A\n${block(`${CODE}/*\n## B\n*/\n`)}`, "T", ["A"]],
    ["numbers", `# T\n## Lesson 1: A\n${block()}\n## 808 drums\n## 3. 4/4`, "T", ["A", "808 drums", "4/4"]],
  ])("with %s", async (_, text, title, titles) => {
    const workshop = await read(text);
    expect([workshop.title, workshop.lessons.map((each) => each.title)]).toEqual([title, titles]);
    expect(workshop.lessons[0].sketch["main.ts"]).toContain(CODE);
  });

  test("excerpts stay in the text, a marked block wins, and equal titles are two lessons", async () => {
    const { lessons } = await read(
      `# T\n## A\n${block("a();\n")}${block()}\n## A\n${block()}${block("b();\n", "ts sketch")}\n### Hint\nH\n### Further\nF`,
    );
    expect(lessons.map(({ key, sketch, prose }) => [key, sketch["main.ts"], prose.hint])).toEqual([
      ["a", CODE, ""],
      ["a\n2", "b();\n", "H"],
    ]);
    expect([lessons[0].prose.text, lessons[1].prose.text]).toEqual([
      block("a();\n").trim(),
      expect.stringMatching(/attacca[^]*Further\nF$/),
    ]);
  });
});

describe("a folder", () => {
  test("has its lessons in order, each with the files that it imports", async () => {
    const { title, lessons, assets } = await open(zip(FOLDER));
    expect([title, assets.map(({ name }) => name)]).toEqual(["Beats", ["sounds/clap.wav"]]);
    expect(lessons).toMatchObject([
      {
        title: "First",
        prose: { text: expect.stringMatching(/tone[^]*More/) },
        sketch: { "main.ts": `${CODE}// first` },
        solution: { "main.ts": `${CODE}// solved` },
      },
      { title: "Last", prose: { text: "" }, solution: { "main.ts": CODE } },
    ]);
    expect(Object.keys(lessons[1].sketch)).toEqual(["main.ts", "a.ts", "deep/b.ts"]);
  });

  test.each([
    ["a folder", zip(FOLDER)],
    ["one file", loose({ "a.md": SAMPLE })],
    [
      "lessons with no title page",
      zip({ "1.md": `# A\n[S](main.ts)`, "2.md": "# B", "main.ts": CODE }, "A: b (2).zip"),
    ],
    [
      "one page beside a README",
      zip({ "README.md": "# For teachers", "beats.md": SAMPLE, "a.wav": "sound" }),
    ],
    ["a README with a sample", zip({ "README.md": SAMPLE, "a.wav": "sound" })],
  ])("%s comes back the same from its download and its link", async (_, files) => {
    const workshop = await open(files, true);
    expect(essence(await open([await handoutFile(workshop)]))).toEqual(essence(workshop));
    const { link } = await writeWorkshopLink(workshop.handout, "https://example.org/a/?b#c");
    expect(essence(readWorkshop(readWorkshopLink(new URL(link).hash).handout))).toEqual(essence(workshop));
  });

  test.each([
    ["sketches with a README", zip({ "README.md": SAMPLE, "a/main.ts": CODE, "b/main.ts": CODE })],
    ["a sketch with notes", zip({ "notes.md": `# N\n## Task\n${block()}`, "main.ts": CODE })],
    ["a sketch with no main file, and notes", loose({ "notes.md": block(), "a.ts": CODE })],
    [
      "an export with such an asset",
      zip({ "attacca.json": "{}", "main.ts": CODE, "assets/workshop.md": SAMPLE }),
    ],
    ["samples with a licence", zip({ "LICENSE.md": "Free", "about.md": "# Drums", "a.wav": "sound" })],
    ["a damaged zip", loose({ "a.zip": "nothing" })],
  ])("%s is left to the library", async (_, files) => {
    expect(await findHandouts(files)).toEqual({ workshops: [], others: files });
  });
});

test.each([
  [{ "a.md": "" }, "No lesson in it has a sketch"],
  [{ "a.md": "\0\0\0\0" }, '"a.md" is not a text file'],
  [{ "a.md": "{\\rtf1 a}" }, '"a.md": It is rich text'],
  [{ "a.docx": "PK" }, "no Markdown file"],
  [{ "a.zip": "PK" }, '"a.zip" is damaged'],
  [{ "a.md": SAMPLE.replace("attacca: 1", "attacca: 2") }, "newer version"],
  [{ "a.md": SAMPLE.replace('4");\n```', '4");') }, '"a.md": The code block at line 14 is never closed'],
  [{ "a.md": "# T\n## A\n```ts\na" }, "line 3 is never closed"],
  [{ "a.md": "# T\n## A\n[Sketch](b.ts)" }, '"a.md": It links to "b.ts", which is not there'],
  [{ "a.md": `# T\n## A\n${block()}${"word ".repeat(5000)}` }, '"A" has more than 20,000 characters'],
  [{ "a.md": "a".repeat(400_000) }, "300,000 characters"],
  [{ "a.md": `## A\n${block()}`.repeat(201) }, "200 lessons"],
  [{ "a.md": SAMPLE, "b.ts": " ".repeat(3e6) }, "2 MB"],
])("bad input is refused with the reason %#", async (files, reason) => {
  await expect(open(loose(files), true)).rejects.toThrow(reason);
});

describe("a link", () => {
  // A link that teachers have handed out. It must open for ever.
  const VERSION_1 = sample("workshop-1.link.txt").trim();
  const linkTo = (name, text) =>
    `#workshop=${seal({ version: 1 }, { name: "", files: [{ name, bytes: text.length }] }, [partOf(name, text)])}`;

  test("of version 1 opens whole, also after a mail program", async () => {
    for (const link of [VERSION_1, `${VERSION_1.replace(/.{60}/g, "$&%0D%0A")}).`]) {
      expect([isPacked("workshop", link), isLink(link)]).toEqual([true, false]);
      const { handout, leftOut } = readWorkshopLink(link);
      expect(essence(readWorkshop(handout))).toEqual({
        ...essence(await read(SAMPLE)),
        assets: [["a.wav", 3]],
      });
      expect(leftOut).toEqual(["long.wav"]);
    }
  });

  test.each([
    [VERSION_1.slice(0, -9), "cut off"],
    [`${VERSION_1.slice(0, -5)}AAAAA`, "damaged"],
    [VERSION_1.replace("=1", "=2"), "newer"],
    [linkTo("a.md", " ".repeat(9e6)), "2 MB"],
    [linkTo("../../a.md", block()), "cannot name a file"],
    [linkTo("/a.md", block()), "cannot name a file"],
  ])("that is bad is refused with the reason %#", (link, reason) => {
    expect(() => readWorkshop(readWorkshopLink(link).handout)).toThrow(reason);
  });
});

test("a picture that is written into the text uses up no limit, and numbered tasks keep their headings", async () => {
  const picture = `[image1]: <data:image/png;base64,${"A".repeat(400_000)}>`;
  const { lessons } = await read(
    `# Sheet\n\n![Grid][image1]\n\n${block()}\n## Task 1\n\nOne.\n\n## Task 2\n\nTwo.\n\n${picture}`,
  );
  expect(lessons).toMatchObject([
    { prose: { task: expect.stringMatching(/Task 1\s+One.\s+## Task 2\s+Two./) } },
  ]);
});
