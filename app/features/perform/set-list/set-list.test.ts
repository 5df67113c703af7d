import { expect, test, vi } from "vitest";
import { CLOCK_STOPPED } from "../../../../sandbox/protocol/commands";
import { memoryStorage } from "../../../document/storage/testing/memory-storage";
import { Notices } from "../../../ui/notices.svelte";
import { SetList } from "./set-list.svelte";

vi.mock("../../../document/assets/asset-store", () => ({ readAssets: async () => [] }));

/** Presses Next in a set of three whose first plays, and has the move refused. */
async function refuseNext(message) {
  const sketches = ["One", "Two", "Three"].map((id) => ({ id, title: id, files: {} }));
  const notices = new Notices();
  const setList = new SetList(memoryStorage().storage, {
    doc: {
      sketch: sketches[0],
      library: { find: async (id) => sketches.find((sketch) => sketch.id === id) },
      on() {},
    },
    notices,
    runner: { status: { transport: "playing" }, prepare: async () => ({ ok: true, problems: [] }) },
    live: { moveTo: async () => ({ ok: false, problems: [{ message }] }) },
  });
  for (const sketch of sketches) setList.add(sketch);
  await setList.step(1);
  await setList.lookAhead();
  return {
    said: notices.all.map(({ text }) => text),
    skipped: setList.skipped?.title,
    upcoming: setList.upcoming.sketch.title,
  };
}

test("a sketch that fails to start is named and skipped", async () => {
  expect(await refuseNext("x is not defined")).toEqual({
    said: [expect.stringMatching(/^"Two" did not start.* x is not defined$/)],
    skipped: "Two",
    upcoming: "Three",
  });
});

test("a MIDI clock that stops before the bar line is no fault of the next sketch", async () => {
  expect(await refuseNext(CLOCK_STOPPED)).toEqual({
    said: [CLOCK_STOPPED],
    skipped: undefined,
    upcoming: "Two",
  });
});
