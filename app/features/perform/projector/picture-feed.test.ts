import { expect, test } from "vitest";
import { PictureFeed } from "./picture-feed";

function createFeed() {
  const rig = { ms: 0, asked: [], shown: [], failing: [] };
  const feed = new PictureFeed({
    nowMs: () => rig.ms,
    project: () => new Promise((resolve) => rig.asked.push(resolve)),
    show: (picture) => rig.shown.push(picture),
    failing: (isFailing) => rig.failing.push(isFailing),
  });
  const answer = (picture) => (rig.asked.shift()(picture), Promise.resolve());
  const frameWith = (picture) => (feed.frame(), answer(picture));
  return { rig, feed, answer, frameWith };
}

test("however many frames pass, two pictures are asked for at a time, and one more to catch up", async () => {
  const { rig, feed, answer } = createFeed();
  for (let count = 0; count < 100; count++) feed.frame();
  for (const [number, asked] of [2, 2, 1].entries()) {
    expect(rig.asked).toHaveLength(asked);
    await answer({ number });
  }
  expect(rig.asked).toHaveLength(0);
  expect(rig.shown).toEqual([{ number: 0 }, { number: 1 }, { number: 2 }]);
});

test("the last picture bridges an empty stage, and then it goes black", async () => {
  const { rig, frameWith } = createFeed();
  const picture = {};
  for (const [ms, answer] of [
    [0, "empty"],
    [1000, picture],
    [5000, "empty"],
    [6400, "empty"],
  ]) {
    rig.ms = ms;
    await frameWith(answer);
  }
  expect(rig.shown).toEqual([picture]);
  rig.ms = 6600;
  await frameWith("empty");
  expect(rig.shown).toEqual([picture, null]);
});

test("only a lasting failure is told, once, and so is its end", async () => {
  const { rig, frameWith } = createFeed();
  for (let count = 0; count < 100; count++) await frameWith(count % 5 ? undefined : {});
  expect(rig.failing).toEqual([]);
  for (let count = 0; count < 100; count++) await frameWith(undefined);
  await frameWith({});
  expect(rig.failing).toEqual([true, false]);
});
