import { readdirSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { examples } from "../../../document/examples/examples";
import { galleryItems, TOPICS } from "./gallery-items";

const ids = (sketches) => sketches.map(({ id }) => id).sort();

test("the catalogue has every example, each with a title of its own, a sentence and a topic", () => {
  const all = galleryItems();
  expect(ids(all)).toEqual(ids(examples()));
  expect(all.length).toBeGreaterThanOrEqual(20);
  expect(new Set(all.map(({ title }) => title)).size).toBe(all.length);
  for (const { id, sentence, topics } of all) {
    expect(sentence, id).toMatch(/^[A-Z].{20,80}\.$/);
    expect(topics, id).not.toEqual([]);
  }
});

test.each(TOPICS)("%s has several examples", (topic) => {
  expect(galleryItems().filter(({ topics }) => topics.includes(topic)).length).toBeGreaterThan(3);
});

test("every example has a small thumbnail, and no thumbnail is left over (npm run thumbnails)", () => {
  const files = readdirSync("examples/thumbnails").filter((file) => !file.startsWith("."));
  expect(files.sort()).toEqual(
    examples()
      .map(({ id }) => `${id.replace("example-", "")}.webp`)
      .sort(),
  );
  for (const file of files) expect(statSync(`examples/thumbnails/${file}`).size, file).toBeLessThan(50_000);
});
