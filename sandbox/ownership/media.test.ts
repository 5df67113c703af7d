import { expect, test } from "vitest";
import { createOwners } from "../testing/owners";
import { ownMedia, PlayingMedia } from "./media";

function createMedia() {
  class HTMLMediaElement {
    paused = true;
    play() {
      this.paused = false;
    }
    pause() {
      this.paused = true;
    }
  }
  const owners = createOwners();
  const media = new PlayingMedia();
  ownMedia({ HTMLMediaElement }, media, owners.executingOwner);
  return { ...owners, media, element: new HTMLMediaElement() };
}

test("an element is paused when the owner that first played it ends, and may then get another", () => {
  const { createRun, as, element } = createMedia();
  const [first, second, third] = [createRun(), createRun(), createRun()];
  for (const run of [first, second]) as(run, () => element.play());
  second.end();
  expect(element.paused).toBe(false);
  first.end();
  expect(element.paused).toBe(true);
  as(third, () => element.play());
  third.end();
  expect(element.paused).toBe(true);
});

test("Stop pauses an element whose owner lives on", () => {
  const { createRun, as, media, element } = createMedia();
  as(createRun("in charge"), () => element.play());
  media.pause();
  expect(element.paused).toBe(true);
});
