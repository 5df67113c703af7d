import { expect, test, vi } from "vitest";
import { createVisualisation } from "./api";
import { createRig } from "./testing/rig";

test("set-up runs inside render, in any order of the chain, and chains add up", () => {
  const { declare, swap, down } = createRig();
  const log = [];
  const scene = declare(() => {
    createVisualisation
      .setup(({ atStart, onNoteDown, state, center }) => {
        atStart(() => log.push("start"));
        onNoteDown(() => log.push("first"));
        log.push(`setup ${state.n} ${center.x}`);
      })
      .withState({ n: 1 })
      .withSettings({ width: 400, height: 200 })
      .render();
    log.push("between");
    createVisualisation
      .withSettings({ computerKeyboardDebugEnabled: false })
      .withState({ m: 2 })
      .setup(({ onNoteDown, width }) => onNoteDown(({ note }) => log.push(`${note} ${width}`)))
      .render();
  });
  swap(scene);
  down();
  expect(log).toEqual(["setup 1 200", "start", "between", "first", "C4 400"]);
  expect(scene.states).toEqual([{ n: 1 }, { m: 2 }]);
  expect(scene.computerKeyboard).toBe(false);
});

test("errors of set-up propagate", async () => {
  const { prepare } = createRig();
  const fail = () => {
    throw new Error("no");
  };
  expect(() => prepare(({ atStart }) => atStart(fail))).toThrow("no");
  await expect(prepare(async () => fail()).ready()).rejects.toThrow("no");
  await expect(prepare(({ atStart }) => atStart(async () => fail())).ready()).rejects.toThrow("no");
});

test("ready waits for asynchronous setup and atStart functions", async () => {
  const nextTask = () => new Promise((resolve) => setTimeout(resolve));
  const finished = vi.fn();
  const scene = createRig().prepare(async ({ atStart }) => {
    await nextTask();
    atStart(() => nextTask().then(finished));
  });
  await scene.ready();
  expect(finished).toHaveBeenCalledOnce();
});

test("a forgotten render and a misspelt setting get warnings", async () => {
  const { declare, warnings } = createRig();
  await declare(() => createVisualisation.setup(() => {}).render()).ready();
  expect(warnings).toEqual([]);
  await declare(() => createVisualisation.withSettings({ widht: 3 })).ready();
  expect(warnings).toEqual([
    expect.stringContaining('Did you mean "width"?'),
    expect.stringContaining(".render()"),
  ]);
});

test.each([{ width: 0 }, { height: "100" }, { fps: NaN }, { computerKeyboardDebugEnabled: "no" }])(
  "the setting %j is refused",
  (settings) => {
    expect(() => createRig().prepare(() => {}, settings)).toThrow(
      `The setting ${Object.keys(settings)[0]} must be`,
    );
  },
);
