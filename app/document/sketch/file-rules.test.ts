import { expect, test } from "vitest";
import { completeName, faultInName } from "./file-rules";

const faultOf = (typed) => faultInName(completeName(typed), ["main.ts"]);

test.each(["key", " bass-line.ts ", "été", "鼓_2"])("%j names a file", (typed) => {
  expect(faultOf(typed)).toBeUndefined();
});

test.each(["", "a b", "../key", "key.js", "<b>", "x".repeat(101)])("%j does not", (typed) => {
  expect(faultOf(typed)).toContain("cannot name a file");
});

test("a name is taken in any letter case, and there is no 201st file", () => {
  expect(faultOf("MAIN")).toContain('already a file "main.ts"');
  expect(faultInName("a.ts", Array(200).fill("b.ts"))).toContain("200 files");
});
