import { describe, expect, test, vi } from "vitest";
import { animatable } from "./api";
import { createRig } from "./testing/rig";

/** A rig whose objects note down what they are drawn with. */
function loggingRig() {
  const rig = createRig();
  const drawn = [];
  const make = (label, name) =>
    animatable(name).withRenderer(({ status, time, props }) =>
      drawn.push(`${label} ${status} ${time}${props.tag ?? ""}`),
    );
  const spawner = (label, name) => (setUp) => {
    setUp.onNoteDown(({ visualisation, note }) =>
      visualisation.add(note, make(`${label}:${note}`, name).attack()),
    );
    setUp.onNoteUp(({ visualisation, note }) => visualisation.get(note)?.release(100));
  };
  function drawnAt(ms) {
    drawn.length = 0;
    rig.clock.ms = ms;
    rig.stage.frame();
    return [...drawn];
  }
  return { ...rig, make, spawner, drawnAt };
}

describe("a swap", () => {
  test("is out of sight until it happens", () => {
    const { run, prepare, make, spawner, down, drawnAt } = loggingRig();
    run(spawner("old"));
    down();
    prepare(({ visualisation }) => {
      expect(visualisation.get("C4")).toBeUndefined();
      visualisation.remove("C4");
      visualisation.addPermanently("new", make("new"));
    });
    down("D4");
    expect(drawnAt(0)).toEqual(["old:C4 sustained 0", "old:D4 sustained 0"]);
  });

  test("hands the lifecycle to the object that set-up adds again, and drops the others", () => {
    const { run, make, down, up, drawnAt } = loggingRig();
    const sketch = (label, ids) => (setUp) => {
      const objects = ids.map((id) => make(`${label}:${id}`).withProps({ tag: ` ${label}` }));
      ids.forEach((id, index) => setUp.visualisation.addPermanently(id, objects[index]));
      setUp.onNoteDown(() => objects.forEach((object) => object.attack()));
      setUp.onNoteUp(() => objects.forEach((object) => object.release()));
    };
    run(sketch("old", ["a", "b"]));
    down();
    drawnAt(500);
    run(sketch("new", ["c", "a"]));
    expect(drawnAt(600)).toEqual(["new:c idle 100 new", "new:a sustained 600 new"]);
    up();
    expect(drawnAt(700)[1]).toBe("new:a releasing 700 new");
  });

  test("does not restart an attack made in set-up, even after it has faded out", () => {
    const { run, make, drawnAt } = loggingRig();
    const sketch = ({ visualisation }) => visualisation.add("intro", make("intro").attack().release(1000));
    run(sketch);
    drawnAt(900);
    run(sketch);
    expect(drawnAt(999)).toEqual(["intro releasing 999"]);
    for (const ms of [1000, 1001, 1002]) {
      expect(drawnAt(ms)).toEqual([]);
      run(sketch);
    }
  });

  test("begins a newly written attack when the run takes over", () => {
    const { run, prepare, swap, make, drawnAt } = loggingRig();
    run(({ visualisation }) => visualisation.add("it", make("it")));
    const waiting = prepare(({ visualisation }) => visualisation.add("it", make("it").attack().release(100)));
    drawnAt(2000);
    swap(waiting);
    expect(drawnAt(2099)).toEqual(["it releasing 99"]);
  });

  test("keeps spawned objects on top, with translated props, until the new run releases them", () => {
    const { run, prepare, swap, make, spawner, down, up, drawnAt } = loggingRig();
    run(spawner("old"));
    down();
    drawnAt(0);
    const next = prepare((setUp) => {
      spawner("new")(setUp);
      setUp.visualisation.addPermanently("floor", make("floor"));
    });
    swap(next, () => ({ tag: " translated" }));
    expect(drawnAt(10)).toEqual(["floor idle 10", "old:C4 sustained 10 translated"]);
    up();
    expect(drawnAt(110)).toEqual(["floor idle 110"]);
  });

  test("gives named objects the newest renderer, from set-up or from the next spawn", () => {
    const { run, make, spawner, down, drawnAt } = loggingRig();
    const labels = () => drawnAt(0).map((line) => line.split(" ")[0]);
    run(spawner("1", "spark"));
    down("A4");
    down("B4");
    expect(labels()).toEqual(["1:A4", "1:B4"]);
    run(spawner("2", "spark"));
    down("C4");
    down("D4");
    expect(labels()).toEqual(["2:C4", "2:C4", "2:C4", "2:D4"]);
    run(() => make("other", "ember"));
    expect(labels()).toEqual(["2:C4", "2:C4", "2:C4", "2:D4"]);
    run(() => make("3", "spark"));
    expect(labels()).toEqual(["3", "3", "3", "3"]);
  });

  test.each([60, 4])("fires each atTime callback once, at %d frames a second", (fps) => {
    const { run, clock, stepTo } = createRig();
    const fired = [];
    const sketch = (label) => (setUp) => {
      for (const time of ["0:01", 510, 505, 500, 0]) setUp.atTime(time, () => fired.push(`${label} ${time}`));
    };
    run(sketch("old"));
    stepTo(500, fps);
    clock.ms = 507;
    run(sketch("new"));
    stepTo(2000, fps);
    expect(fired).toEqual(["old 0", "old 500", "new 505", "new 510", "new 0:01"]);
  });

  test("is undone exactly, and can then be done again", () => {
    const { run, prepare, swap, make, spawner, down, drawnAt, clock, canvas } = loggingRig();
    const fired = [];
    run((setUp) => {
      spawner("old", "spark")(setUp);
      setUp.visualisation.addPermanently("kept", make("old:kept").attack());
      setUp.visualisation.addPermanently("dropped", make("old:dropped"));
      setUp.atTime(50, () => fired.push("old"));
    });
    down("C4");
    down("D4");
    const before = drawnAt(0).map((line) => line.replace(/0$/, "60"));

    const next = prepare(
      ({ visualisation, atTime, onRender }) => {
        visualisation.addPermanently("kept", make("new:kept"));
        atTime(50, () => {
          fired.push("new");
          visualisation.get("kept").release();
          visualisation.get("C4").release().props.tag = " changed";
          visualisation.remove("D4");
          visualisation.add("E4", make("new:E4", "spark").attack());
          onRender(() => fired.push("layer"));
        });
      },
      { width: 200, height: 100 },
    );
    clock.ms = 60;
    const { undo } = swap(next);
    const rehearsed = drawnAt(60);
    expect(rehearsed).toEqual(["new:kept releasing 60", "new:E4 releasing 60 changed", "new:E4 sustained 0"]);
    expect(canvas.height).toBe(50);
    undo();
    expect(canvas.height).toBe(100);

    fired.length = 0;
    const again = swap(next);
    expect(fired).toEqual(["new", "layer"]);
    expect(drawnAt(60)).toEqual(rehearsed);
    again.undo();

    fired.length = 0;
    next.visualisation.remove("D4");
    expect(drawnAt(60)).toEqual(before);
    expect(fired).toEqual(["old"]);
  });
});

test("clear forgets everything, and an old handle no longer reaches the stage", () => {
  const { run, stage, clock, make, drawnAt, pixel } = loggingRig();
  const call = vi.fn();
  const sketch = ({ atTime, onRender }) => {
    atTime(0, call);
    onRender(({ background }) => background({ color: "red" }));
  };
  const { visualisation } = run(sketch);
  visualisation.addPermanently("spawned", make("spawned"));
  drawnAt(500);
  stage.clear();
  clock.ms = 0;
  expect(pixel(5, 5)).toBe("#000000");
  visualisation.addPermanently("late", make("late"));
  run(sketch);
  expect(drawnAt(0)).toEqual([]);
  expect(call).toHaveBeenCalledTimes(2);
});

test("fps limits frames, except forced ones, and does not hold up atTime", () => {
  const { run, stepTo, stage } = createRig();
  const [layer, call] = [vi.fn(), vi.fn()];
  run(
    ({ onRender, atTime }) => {
      onRender(layer);
      atTime(1020, call);
    },
    { fps: 10 },
  );
  stepTo(1050);
  expect([layer.mock.calls.length, call.mock.calls.length]).toEqual([11, 1]);
  stage.frame({ force: true });
  expect(layer).toHaveBeenCalledTimes(12);
});

test("a sketch without a picture leaves the canvas dark, and paints it again only when its size changes", () => {
  const { canvas, stage, draw, declare, swap, stepTo, pixel } = createRig();
  draw(({ background }) => background({ color: "red" }));
  swap(declare(() => {}));
  const paints = vi.spyOn(canvas.getContext("2d"), "fillRect");
  stepTo(100);
  expect([pixel(5, 5), paints.mock.calls.length]).toEqual(["#000000", 0]);
  stage.resize(200, 100, 1);
  stepTo(200);
  expect([pixel(150, 5), paints.mock.calls.length]).toEqual(["#000000", 1]);
  draw(({ background }) => background({ color: "blue" }));
  expect(pixel(150, 5)).toBe("#0000ff");
});

test("a sketch that only handles notes is painted only while it has an object", () => {
  const { run, canvas, down, up, stepTo, pixel } = createRig();
  run(({ onNoteDown, onNoteUp }) => {
    const square = animatable().withRenderer(({ rect }) => rect({ width: 50, height: 50, fillStyle: "red" }));
    onNoteDown(({ visualisation }) => visualisation.add("square", square.attack()));
    onNoteUp(() => square.release(50));
  });
  down();
  stepTo(100);
  expect(pixel(9, 9)).toBe("#ff0000");
  up();
  stepTo(200);
  expect(pixel(9, 9)).toBe("#ffffff");
  const wipe = vi.spyOn(canvas.getContext("2d"), "reset");
  stepTo(300);
  expect(wipe).not.toHaveBeenCalled();
});
