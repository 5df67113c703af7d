// Advice is written for people, in the runtime and the compiler alike. Where it names the very text to write, this reads that.
import { Lines } from "../../../../sandbox/protocol/offsets";
import type { TextEdit } from "../../../document/sketch/edits";
import { importEdit } from "../../../playback/compiler/mistakes/import-edit";

/** Puts `right` in place of the first `wrong` on or after a line, which is the mistake's own unless it is given. */
type Replacement = [wrong: string | RegExp, right: string, line?: string];

const pairs = (wrongs: string, rights: string): Replacement[] =>
  wrongs.split(" or ").map((name, index) => [name.slice(1, -1), rights.split(" and ")[index]!]);

/** The first form that a message has gives its replacements, from the form's groups. */
const FORMS: [RegExp, (...groups: string[]) => Replacement[]][] = [
  [/On line (\d+), write let in place of const/, (line) => [["const", "let", line]]],
  [
    /On line (\d+), write (\w+)\((async )?(\(\{ .* \}\)) =>/,
    (line, taker, async = "", names) => [
      [
        new RegExp(String.raw`\b${taker}\(\s*(async\s*)?(\([^)]*\)|\w+)(?=\s*=>)`),
        `${taker}(${async}${names}`,
        line,
      ],
    ],
  ],
  [
    /On line (\d+), write (?:const [^=]+ = )?await ([^…;]+);?$/,
    (line, promise) => [[promise!, `await ${promise}`, line]],
  ],
  [
    /gives nothing named (\w+)\. Write (\w+), here and on line (\d+)/,
    (wrong, right, line) => [
      [wrong!, right!, line],
      [wrong!, right!],
    ],
  ],
  [
    /^(\w+) is not (?:defined|taken)\b.* (?:Did you mean|Write|in quotes:) ([\w.]+|"\w+")\??$/,
    (wrong, right) => [[wrong!, right!]],
  ],
  [/has no (?:method )?(\w+)\. Write \w*\.(\w+)(?: in its place\.)?$/, (wrong, right) => [[wrong!, right!]]],
  [
    /has no option ("\w+"(?: or "\w+")*)\. Write (\w+(?: and \w+)*) instead/,
    (wrongs, rights) => pairs(wrongs!, rights!),
  ],
  [
    /"([^"]+)"[^"]*(?:Did you mean|\. Write|Write it with a #:) "([^"(]+)"[?.]/,
    (wrong, right) => [[wrong!, right!]],
  ],
  [/^([\w.]+) is a class, so it needs new/, (name) => [[name!, `new ${name}`]]],
  [/^Text has no method \w+\. Write pattern\(([^…]+)\)\./, (text) => [[text!, `pattern(${text})`]]],
  [/^Nothing plays this pattern\. Write loop\(([^…]+)\)$/, (code) => [[code!, `loop(${code})`]]],
  [/^toDestination needs its brackets/, () => [[/\btoDestination\b(?!\()/, "toDestination()"]]],
  [/^createVisualisation takes no brackets/, () => [["createVisualisation()", "createVisualisation"]]],
];

/** Finds the text, but not as a part of a longer word. */
function finderOf(wrong: string): RegExp {
  const text = wrong.replace(/[^\w\s]/g, "\\$&");
  return new RegExp(`${/^\w/.test(wrong) ? "\\b" : ""}${text}${/\w$/.test(wrong) ? "\\b" : ""}`);
}

/** The edits that do what a message about a line advises. There are none if it leaves the choice to the user. */
export function advisedEdits(source: string, message: string, line: number, column = 1): TextEdit[] {
  const [, imported, others = ""] = /^(\w+) is not imported\. .*write import (.*) from/.exec(message) ?? [];
  if (imported) return [importEdit(source, imported, others.match(/\w+/g) ?? []) ?? []].flat();

  const [, misspelt, right] = /has no export named "(\w+)"\. Did you mean "(\w+)"/.exec(message) ?? [];
  if (misspelt) {
    const uses = [...source.matchAll(new RegExp(finderOf(misspelt), "g"))];
    return uses.map(({ index }) => ({ from: index, to: index + misspelt.length, text: right! }));
  }

  const lines = new Lines(source);
  const [form, replacementsFor] = FORMS.find(([each]) => each.test(message)) ?? [];
  const edits = (replacementsFor?.(...form!.exec(message)!.slice(1)) ?? []).map(([wrong, text, onLine]) => {
    const finder = typeof wrong === "string" ? finderOf(wrong) : wrong;
    const start = lines.offsetOf({ line: Number(onLine ?? line), column: 1 });
    // A line may have the word twice, and the mistake's own place says which is meant.
    for (const from of onLine ? [start] : [start + column - 1, start]) {
      const found = finder.exec(source.slice(from));
      if (found) return { from: from + found.index, to: from + found.index + found[0].length, text };
    }
    return undefined;
  });
  if (edits.includes(undefined)) return [];
  return [...new Map(edits.map((edit) => [edit!.from, edit!])).values()].sort((a, b) => a.from - b.from);
}
