import fc from "fast-check";
import { expect, test } from "vitest";
import { BoundedLexer } from "./bounded-lexer";
import { colourCode } from "./colour-code";
import { safeAddress } from "./safe-address";

const lex = (text) => new BoundedLexer().lex(text);
const depthOf = (tokens = []) => Math.max(0, ...tokens.map((each) => 1 + depthOf(each.items ?? each.tokens)));

test.each([
  ["quotes", `${">".repeat(5000)} end`],
  ["lists", `${"- ".repeat(2000)}end`],
  ["emphasis", `${"*".repeat(2000)}end${"*".repeat(2000)}`],
])("%s nest only so deep, and keep their text", (_, text) => {
  expect(depthOf(lex(text))).toBeLessThan(40);
  const leavesOf = (tokens) =>
    tokens
      .map((each) => ((each.items ?? each.tokens) ? leavesOf(each.items ?? each.tokens) : each.text))
      .join("");
  expect(leavesOf(lex(text))).toContain("end");
});

test("a very long quote is read in pieces, and none of it is lost", () => {
  const quotes = lex("> word\n".repeat(2000)).filter(({ type }) => type !== "space");
  expect(quotes.map(({ type }) => type)).toEqual(Array(4).fill("blockquote"));
  expect(quotes.flatMap(({ text }) => text.match(/word/g))).toHaveLength(2000);
});

test("a table has no more cells than characters", () => {
  expect(lex("|a|b|\n|-|-|\n|1||\n|||\n")[0]).toMatchObject({ type: "table", rows: { length: 2 } });
  const vast = `${"|a".repeat(500)}\n${"|-".repeat(500)}\n${"a\n".repeat(500)}`;
  expect(lex(vast).map(({ type }) => type)).not.toContain("table");
});

test.each([
  "javascript:alert(1)",
  " JaVa\tScRiPt:alert(1)",
  "\u0001javascript:alert(1)",
  "data:text/html,<script>alert(1)</script>",
  "blob:https://example.org/1",
  "file:///etc/hosts",
  "//example.org",
  "#code=1",
  "other.md",
])("%j is no link", (written) => expect(safeAddress(written)).toBeUndefined());

test("the web and mail are", () => {
  expect(["HTTPS://example.org/a b", "mailto:a@example.org"].map(safeAddress)).toEqual([
    "https://example.org/a%20b",
    "mailto:a@example.org",
  ]);
});

test("code is coloured by kind", () => {
  const [line] = colourCode(`const x2 = new Map("a // b", 1.5, { from: a.of }); // "c"`);
  expect(line.filter(({ kind }) => kind && kind !== "punctuation").map(Object.values)).toEqual([
    ["const", "keyword"],
    ["new", "keyword"],
    ["Map", "type"],
    ['"a // b"', "string"],
    ["1.5", "number"],
    ['// "c"', "comment"],
  ]);
});

test("colouring changes no character", () => {
  const unit = fc.constantFrom(..."\"'`\\/*\n a1A.🎹", "if");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), (source) => {
      const lines = colourCode(source).map((line) => line.map(({ text }) => text).join(""));
      expect(lines.join("\n")).toBe(source);
    }),
    { seed: 8 },
  );
});
