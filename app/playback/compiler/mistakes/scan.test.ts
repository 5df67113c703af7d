import { expect, test } from "vitest";
import { snippets } from "../../../../scripts/snippets.js";
import { scan } from "./scan";

const mended = (source) =>
  scan(source).pasted.reduceRight(
    (rest, { from, to, text }) => rest.slice(0, from) + text + rest.slice(to),
    source,
  );

test.each([
  ["f(“a”, ‘b’, „c“, «d», »e«, ‚f‘, ”g”)", `f("a", 'b', "c", "d", "e", 'f', "g")`],
  ['f("a”, "b");\r\nf(“a", "“b”");', 'f("a", "b");\r\nf("a", "“b”");'],
  ["f(‘it’s – here’, “it’s”)", `f('it’s – here', "it’s")`],
  ["a – b − c × 2 ≤ d; i—; f（…e）;", "a - b - c * 2 <= d; i--; f(...e);"],
  ["con\u200bst\u00a0a\u2060 = 1;", "const\u00a0a = 1;"],
  ["```js\r\nf(“a”);\r\n```", '\r\nf("a");\r\n'],
  ["`“a” ${f(“b”, { c: `–` })} “d”` – 1", '`“a” ${f("b", { c: `–` })} “d”` - 1'],
])("%j is mended", (source, expected) => {
  expect(mended(source)).toBe(expected);
});

test.each([
  `f("“a” – …", '‘b’', "\\"“"); // “c”\n/* “d”\n\`\`\`\n*/`,
  'const quotes = /[“”"/]/g, half = a / 2, b = c / 2; // –',
  'f("say “hi”);',
])("%j is left as it is", (source) => {
  expect(scan(source).pasted).toEqual([]);
});

test("every snippet is clean, and comes back from a word processor as it was", () => {
  for (const { name, source } of snippets()) {
    expect(scan(source), name).toEqual({ pasted: [], unclosed: [] });
    const pasted = source.replace(/^(import .*)"(.*)"/gm, "$1“$2”");
    expect(mended(pasted), name).toBe(source);
  }
});
