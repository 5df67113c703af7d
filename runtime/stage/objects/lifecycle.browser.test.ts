import { describe, expect, test } from "vitest";
import { animatable } from "../api";
import { createRig } from "../testing/rig";

/** A stage with one object, which notes attack and release. `seen()` is what its renderer last received. */
function watch(method, release = (object) => object.release()) {
  const rig = createRig();
  let seen;
  const { visualisation } = rig.run(({ visualisation, onNoteDown, onNoteUp }) => {
    const object = animatable().withRenderer((context) => {
      seen = { ...context, grown: context.animate({ from: 0, to: 100, duration: 1000 }) };
    });
    visualisation[method]("it", object);
    onNoteDown(({ attack }) => object.attack(attack));
    onNoteUp(() => release(object));
  });
  return { ...rig, visualisation, seen: () => seen };
}

describe.each([60, 4])("at %d frames a second", (fps) => {
  test("a permanent object goes through its life by the clock", () => {
    const { stepTo, down, up, seen } = watch("addPermanently");
    stepTo(300, fps);
    expect(seen()).toMatchObject({ status: "idle", attackValue: 0, releaseFactor: 0, timeAttacked: null });
    down();
    stepTo(500, fps);
    expect(seen()).toMatchObject({ status: "sustained", attackValue: 0.5, releaseFactor: 1, grown: 50 });
    expect(seen()).toMatchObject({ timeAttacked: 300, timeReleased: null, timeFirstRender: 0 });
    up();
    stepTo(750, fps);
    expect(seen()).toMatchObject({ status: "releasing", releaseFactor: 0.75, timeReleased: 500 });
    up();
    stepTo(1500, fps);
    expect(seen()).toMatchObject({ status: "released", releaseFactor: 0, timeReleased: 500, time: 1500 });
  });

  test("a temporary object is drawn from its attack to the end of its release, on its own time", () => {
    const { stepTo, down, up, seen, visualisation } = watch("add");
    stepTo(5000, fps);
    expect(seen()).toBeUndefined();
    down();
    stepTo(5000, fps);
    stepTo(5250, fps);
    expect(seen()).toMatchObject({ timeAttacked: 0, time: 250, grown: 25 });
    up();
    stepTo(6249, fps);
    stepTo(7000, fps);
    expect(seen()).toMatchObject({ status: "releasing", time: 1249 });
    expect(visualisation.get("it")).toBeUndefined();
  });

  test("sustain delays a release, and an attack calls it off", () => {
    const { stepTo, down, up, seen } = watch("addPermanently", (object) => object.sustain(400).release(200));
    down();
    up();
    stepTo(399, fps);
    expect(seen()).toMatchObject({ status: "sustained", timeReleased: null });
    stepTo(500, fps);
    expect(seen()).toMatchObject({ status: "releasing", timeReleased: 400, releaseFactor: 0.5 });
    down();
    up();
    down();
    stepTo(2000, fps);
    expect(seen()).toMatchObject({ status: "sustained", timeAttacked: 500, timeReleased: null });
  });

  test("an attack during a release keeps the release's time, so that a timeline blends", () => {
    const { stepTo, down, up, seen } = watch("addPermanently");
    down();
    stepTo(100, fps);
    up();
    stepTo(300, fps);
    down();
    stepTo(3000, fps);
    expect(seen()).toMatchObject({
      status: "sustained",
      releaseFactor: 1,
      timeAttacked: 300,
      timeReleased: 100,
    });
  });
});

test.each(["add", "addPermanently"])("down, up, down inside one frame leaves it held (%s)", (method) => {
  const { stepTo, down, up, seen } = watch(method);
  down();
  up();
  down();
  stepTo(2000);
  expect(seen()).toMatchObject({ status: "sustained", timeAttacked: 0, timeReleased: null });
});

test("a release without an attack does nothing", () => {
  const { stepTo, up, seen } = watch("addPermanently");
  up();
  stepTo(100);
  expect(seen()).toMatchObject({ status: "idle", timeReleased: null });
});
