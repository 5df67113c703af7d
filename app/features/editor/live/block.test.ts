import { expect, test } from "vitest";
import { blockAt, undoneOutside } from "./block";

/** `;` separates lines, and `|` is the cursor. */
function run(played, shown) {
  const lines = shown.replace("|", "").split(";");
  const block = blockAt(lines, shown.split("|")[0].split(";").length - 1);
  return undoneOutside(played.split(";"), lines, block)
    .reduceRight((text, edit) => text.slice(0, edit.from) + edit.text + text.slice(edit.to), lines.join("\n"))
    .replaceAll("\n", ";");
}

test.each([
  ["an edit elsewhere is left out", "kick(4);;hats(8)", "kick(4,;;hats(16)|", "kick(4);;hats(16)"],
  ["new lines elsewhere are blank", "kick(4)", "half(;typed;;kick(2)|", ";;;kick(2)"],
  ["a new block is added", "kick(4)", "kick(;;bass()|", "kick(4);;bass()"],
  [
    "a deletion elsewhere is undone",
    "one();two();;three();;kick(4)",
    "one();;three();;kick(2)|",
    "one();two();;three();;kick(2)",
  ],
  ["so it is at the end", "kick(4);;one();two()", "kick(2)|;;one()", "kick(2);;one();two()"],
  ["a deletion in the block counts", "one();two();;kick(4)", "one()|;;kick(", "one();;kick(4)"],
  ["a block that was split keeps its other half", "kick(4);hats(8)", "kick(2)|;;hats(8,", "kick(2);;hats(8)"],
  [
    "a blank line in a function ends no block",
    "f(() => {;  a(1);;  b(1);})",
    "f(() => {;  a(2);;  b(2)|;})",
    "f(() => {;  a(2);;  b(2);})",
  ],
  [
    "an import comes along",
    "kick(4)",
    `import * as T from "tone";;T.kick(4)|`,
    `import * as T from "tone";;T.kick(4)`,
  ],
  ["with nothing playing, it is all that runs", "", "half(;;kick(4)|", ";;kick(4)"],
])("%s", (_, played, shown, result) => expect(run(played, shown)).toBe(result));
