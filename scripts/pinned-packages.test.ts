import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (file) => JSON.parse(readFileSync(file, "utf8"));
const { devDependencies } = read("package.json");
const { packages } = read("package-lock.json");

// The runtime uses the internals of these, which any release may change. An upgrade must be a decision.
test.each(["tone", "spessasynth_core", "spessasynth_lib"])("%s is pinned to one exact version", (name) => {
  const version = devDependencies[name];
  expect(version).toMatch(/^\d+\.\d+\.\d+$/);
  expect(packages[""].devDependencies[name]).toBe(version);
  const locked = Object.entries(packages).filter(([path]) => path.endsWith(`node_modules/${name}`));
  expect(locked.map(([, copy]) => copy.version)).toEqual([version]);
});
