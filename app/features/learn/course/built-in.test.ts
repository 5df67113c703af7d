import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { builtInCourse } from "./built-in";

const { lessons } = builtInCourse();

test("every file of the course belongs to a lesson", () => {
  expect(lessons.length).toBeGreaterThanOrEqual(12);
  expect(readdirSync("examples/lessons").filter((name) => /^\d/.test(name))).toHaveLength(3 * lessons.length);
});

test.each(lessons)("$title has all its parts", ({ prose, sketch, solution }) => {
  expect(Object.keys(prose).filter((part) => prose[part] === "")).toEqual([]);
  expect(solution["main.ts"]).not.toBe(sketch["main.ts"]);
  // An excerpt under Solution shows lines that the solution really has.
  for (const [, excerpt] of prose.solution.matchAll(/```ts\n([^]*?)\n```/g))
    expect(solution["main.ts"].replace(/\s+/g, " ")).toContain(excerpt.replace(/\s+/g, " "));
});
