import { expect, test } from "vitest";
import { settle } from "./settle";

/** The versions that a page is told of, after each scan but the first. */
function told(...scans) {
  const [first, ...rest] = scans.map((versions) => ({
    entries: Object.entries(versions).map(([path, version]) => ({ path, version })),
    problem: "main" in versions ? undefined : "missing",
  }));
  let [settled, previous] = [first, first];
  return rest.map((latest) => {
    [settled, previous] = [settle(settled, previous, latest), latest];
    return settled.problem ?? settled.entries.map(({ version }) => version).join();
  });
}

test("a file that is emptied and then written is never seen empty", () => {
  expect(told({ main: "a" }, { main: "empty" }, { main: "b" }, { main: "b" })).toEqual(["a", "a", "b"]);
});

test("nor is one missed that an editor renames away for a moment", () => {
  const [a, b] = [{ main: "a" }, { main: "b" }];
  expect(told(a, {}, b, b, {}, {})).toEqual(["a", "a", "b", "b", "missing"]);
  expect(told({ ...a, part: "p" }, a, { ...a, part: "q" }, { ...a, part: "q" })).toEqual([
    "a,p",
    "a,p",
    "a,q",
  ]);
});

test("a file that goes on growing holds no other back", () => {
  expect(told({ main: "a" }, { main: "b", wav: "1" }, { main: "b", wav: "2" })).toEqual(["a", "b"]);
});
