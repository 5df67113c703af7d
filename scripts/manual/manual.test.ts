import { existsSync, readdirSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { anchorsOf, linksOf, PICTURES_FOLDER, picturesOf, readPages } from "./pages";
import { fillRegions, readSources } from "./regions";

const pages = readPages();
const sources = readSources();

function deadLinks(page) {
  return linksOf(page).filter(({ path, anchor }) => {
    const target = [page, ...pages].find((each) => each.path === path);
    if (!target) return anchor !== "" || !existsSync(path);
    return anchor !== "" && !anchorsOf(target).includes(anchor);
  });
}

describe.each(pages)("$path", (page) => {
  test("has tables that match the source (npm run manual)", async () => {
    expect(page.text).toBe(await fillRegions(page.text, sources));
  });

  test("has no dead link", () => {
    expect(deadLinks(page)).toEqual([]);
  });
});

test("the README leads to every page", () => {
  const [readme, ...others] = pages;
  const linked = linksOf(readme).map(({ path }) => path);
  expect(others.map(({ path }) => path).filter((path) => !linked.includes(path))).toEqual([]);
});

test("every picture is there, small and described, and none is left over (npm run pictures)", () => {
  const pictures = pages.flatMap(picturesOf);
  const files = readdirSync(PICTURES_FOLDER)
    .filter((name) => !name.startsWith("."))
    .map((name) => `${PICTURES_FOLDER}/${name}`);
  expect(new Set(pictures.map(({ path }) => path))).toEqual(new Set(files));
  expect(pictures.filter(({ alt }) => alt.length < 20)).toEqual([]);
  expect(files.filter((file) => statSync(file).size > 150_000)).toEqual([]);
});

test("a link to a page or a heading that is not there counts as dead", () => {
  const text = `# Who's \`here\`?
    [a](#whos-here) [b](../LICENSE) [c](../README.md#limits) [d](https://example.org/#x)
    [e](#gone) [f](gone.md) [g](../README.md#gone)`.replace(/^ +/gm, "");
  expect(deadLinks({ path: "docs/new.md", text })).toEqual([
    { path: "docs/new.md", anchor: "gone" },
    { path: "docs/gone.md", anchor: "" },
    { path: "README.md", anchor: "gone" },
  ]);
});

describe("a generated region", () => {
  const region = (request) => `<!-- generated: ${request} -->\nstale\n<!-- end -->\n`;
  const fill = (requests, from = sources) => fillRegions(requests.map(region).join("Prose.\n"), from);
  const firstCells = (text) => [...text.matchAll(/^\| `(.*?)`/gm)].map(([, cell]) => cell);

  test("is replaced, and leaves out the rows that the page has shown only if it asks", async () => {
    const text = await fill(["options tempo only beatUnit", "options tempo not yet shown", "options tempo"]);
    expect(text).not.toContain("stale");
    expect(text.split("Prose.").map(firstCells)).toEqual([
      ["beatUnit"],
      ["beatsPerBar"],
      ["beatsPerBar", "beatUnit"],
    ]);
  });

  test("writes calls and values without their types", async () => {
    const text = await fill(["entries Pattern Song only fast position"]);
    expect(firstCells(text)).toEqual([".fast(factor)", ".position"]);
  });

  test("has the limits and the keys that the source has now", async () => {
    const edit = ({ name, text }) => ({
      name,
      text: text.replace(/MAX_EVENTS_PER_BAR = \d+/, "MAX_EVENTS_PER_BAR = 500").replace('"F6"', '"Mod+F7"'),
    });
    const text = await fill(["limits patterns", "shortcuts"], { ...sources, files: sources.files.map(edit) });
    expect(text).toContain("500, or 2,000 before");
    expect(text).toMatch(/Focus the next pane +\| Ctrl\+F7 /);
  });

  test.each(["options gone", "options tempo only gone", "limits gone", "gone"])("fails for %j", (request) =>
    expect(fill([request])).rejects.toThrow('"gone"'),
  );
});
