import { readdirSync, readFileSync } from "node:fs";

/**
 * @param {string} folder
 * @param {RegExp} kind
 * @returns {string[]}
 */
function filesIn(folder, kind) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => kind.test(name)).map((name) => `${folder}/${name}`);
}

/**
 * The code of each `ts` block.
 * @param {string} markdown
 * @returns {string[]}
 */
export function scriptBlocks(markdown) {
  return [...markdown.matchAll(/^```ts\r?\n([^]*?)^```/gm)].map(([, source = ""]) => source);
}

/**
 * Every sketch that users are shown: the examples, and the `ts` blocks of the TSDoc and the manual.
 * @returns {{ name: string, source: string }[]}
 */
export function snippets() {
  const examples = filesIn("examples", /\.ts$/).map((name) => ({ name, source: readFileSync(name, "utf8") }));
  const documents = [
    "README.md",
    "app/features/learn/workshop/template.md",
    ...filesIn("docs", /\.md$/),
    ...filesIn("runtime", /(?<!\.test)\.ts$/),
  ];
  const blocks = documents.flatMap((path) => {
    const text = readFileSync(path, "utf8");
    const prose = path.endsWith(".md") ? text : text.replace(/^ *\* ?/gm, "");
    return scriptBlocks(prose).map((source, index) => ({ name: `${path} #${index + 1}`, source }));
  });
  return [...examples, ...blocks];
}
