import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect } from "vitest";
import { test } from "../testing/test";
import { writeTypes } from "./write-types";

function write(scratch, files = { "runtime/index.d.ts": "" }) {
  scratch.write({ "types.json": JSON.stringify(files), "sketch/main.ts": "" });
  return writeTypes(scratch.path("sketch"), scratch.path("types.json"));
}

test("the user's tsconfig.json stays, and they are told what to add", ({ scratch }) => {
  scratch.write({ "sketch/tsconfig.json": "// mine" });
  expect(write(scratch)).toContain('add this to it: "extends": "./.attacca/tsconfig.json"');
  expect(readFileSync(scratch.path("sketch/tsconfig.json"), "utf8")).toBe("// mine");
});

test("a second time replaces the declarations of the first", ({ scratch }) => {
  write(scratch, { "old.d.ts": "" });
  expect(write(scratch)).toContain("Your tsconfig.json uses them.");
  expect(readdirSync(scratch.path("sketch/.attacca")).sort()).toEqual([".gitignore", "runtime"]);
});

test("a folder of that name which is not ours is left alone", ({ scratch }) => {
  scratch.write({ "sketch/.attacca/notes.txt": "mine" });
  expect(() => write(scratch)).toThrow("left alone");
  expect(existsSync(scratch.path("sketch/.attacca/notes.txt"))).toBe(true);
});

test("nothing is written through a link", ({ scratch }) => {
  scratch.write({ "sketch/main.ts": "" });
  symlinkSync(scratch.path("elsewhere"), scratch.path("sketch/.attacca"));
  expect(() => write(scratch)).toThrow("left alone");
});
