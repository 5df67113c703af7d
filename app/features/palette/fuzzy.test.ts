import { expect, test } from "vitest";
import { search } from "./fuzzy";

const entries = [
  { title: "Run on the bar", group: "Run" },
  { title: "Run", group: "Run" },
  { title: "Restart", group: "Run" },
  { title: "Set the tempo", group: "Perform", synonyms: "bpm" },
  { title: "Open Été <b>", group: "Example" },
  { title: "Open Дождь 🌧", group: "Example" },
];

test.each([
  ["run", ["Run", "Run on the bar", "Restart"]],
  ["BAR  run", ["Run on the bar"]],
  ["rob", ["Run on the bar"]],
  ["start", ["Restart"]],
  ["rstrt", ["Restart"]],
  ["bpm", ["Set the tempo"]],
  ["ete", ["Open Été <b>"]],
  ["дож", ["Open Дождь 🌧"]],
  ["🌧", ["Open Дождь 🌧"]],
  ["(*", []],
  ["run zebra", []],
  [" ", entries.map(({ title }) => title)],
])("%j finds %j", (query, titles) => {
  expect(search(entries, query).map(({ title }) => title)).toEqual(titles);
});
