import { describe, expect, test } from "vitest";
import { createRig } from "../testing/rig";

const [RED, BLUE, WHITE, BLACK] = ["#ff0000", "#0000ff", "#ffffff", "#000000"];
const solid = { fillStyle: "red", strokeWidth: 0 };
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const triangle = points([10, 10], [90, 10], [10, 90]);

function drawn(...renderers) {
  const rig = createRig();
  rig.draw(...renderers);
  expect(rig.errors).toEqual([]);
  return rig;
}

/** The box around all that is not white, as left, top, right, bottom. */
function inkBox({ canvas }) {
  const { data } = canvas.getContext("2d").getImageData(0, 0, 100, 100);
  const inked = Array.from({ length: 10_000 }, (_, index) => index).filter(
    (index) => data[4 * index + 1] < 200,
  );
  const [xs, ys] = [inked.map((index) => index % 100), inked.map((index) => Math.floor(index / 100))];
  return [Math.min(...xs), Math.min(...ys), Math.max(...xs) + 1, Math.max(...ys) + 1];
}

test.each([
  ["ellipse", { cx: 50, cy: 50, radiusX: 40, radiusY: 10, rotation: Math.PI / 2 }, [50, 15], [15, 50]],
  ["arc", { cx: 50, cy: 50, radius: 40, endAngle: Math.PI / 2 }, [55, 55], [55, 45]],
  ["arc", { cx: 50, cy: 50, radius: 40, endAngle: -Math.PI / 2 }, [55, 45], [55, 55]],
  ["polygon", { points: triangle }, [20, 20], [80, 80]],
  ["polygon", { cx: 50, cy: 50, radius: 40, sides: 3 }, [50, 20], [50, 80]],
  ["polygon", { cx: 50, cy: 50, radius: 40, sides: 3, rotation: Math.PI }, [50, 80], [50, 20]],
  ["path", { d: "M10 10 h80 L10 90 z" }, [20, 20], [80, 80]],
  ["path", { points: triangle, smooth: true, closed: true }, [50, 5], [80, 80]],
])("%s fills %j", (shape, options, inside, outside) => {
  const { pixel } = drawn((stage) => stage[shape]({ ...options, ...solid }));
  expect([pixel(...inside), pixel(...outside)]).toEqual([RED, WHITE]);
});

test("a path and an arc are left open, and a path's round ends are its own", () => {
  const styles = { strokeStyle: "blue", strokeWidth: 10 };
  const open = drawn(({ path, line }) => {
    path({ points: triangle, ...styles });
    line({ start: { x: 60, y: 80 }, end: { x: 80, y: 80 }, ...styles });
  });
  expect([open.pixel(50, 50), open.pixel(10, 50), open.pixel(7, 10), open.pixel(82, 80)]).toEqual([
    BLUE,
    WHITE,
    BLUE,
    WHITE,
  ]);
  expect(drawn(({ path }) => path({ points: triangle, closed: true, ...styles })).pixel(10, 50)).toBe(BLUE);
  const { pixel } = drawn(({ arc }) =>
    arc({ cx: 50, cy: 50, radius: 40, endAngle: 1, fillStyle: "red", ...styles }),
  );
  expect([pixel(88, 55), pixel(65, 51), pixel(65, 48)]).toEqual([BLUE, RED, WHITE]);
});

test("text is seen with no styles, and its lines are placed as one block", () => {
  const box = (options) =>
    inkBox(drawn(({ text }) => text({ text: "HH", x: 50, y: 50, fontSize: 20, ...options })));
  expect(box({})[0]).toBeGreaterThanOrEqual(50);
  expect(box({})[3]).toBe(50);
  const [left, top, right, bottom] = box({
    text: "HH\nHH",
    align: "center",
    baseline: "middle",
    letterSpacing: 20,
  });
  expect(Math.abs((left + right) / 2 - 50)).toBeLessThan(2);
  expect(Math.abs((top + bottom) / 2 - 50)).toBeLessThan(3);
  expect(bottom - top).toBeGreaterThan(35);
  expect(box({ fontFamily: "No Such 3", fontSize: 50 })[1]).toBeLessThan(25);
});

test("gradients run along, out and around, and fade to transparent without turning grey", () => {
  const stops = ["red", [0.5, "red"], [0.5, "blue"], "blue"];
  const ends = (make, first, last) => {
    const { pixel } = drawn((stage) => stage.background({ color: make(stage) }));
    return [pixel(...first), pixel(...last)];
  };
  const line = { start: { x: 0, y: 0 }, end: { x: 100, y: 0 } };
  expect(ends((stage) => stage.linearGradient({ ...line, stops }), [45, 0], [55, 0])).toEqual([RED, BLUE]);
  expect(
    ends((stage) => stage.radialGradient({ cx: 0, cy: 0, radius: 80, stops }), [35, 0], [0, 45]),
  ).toEqual([RED, BLUE]);
  expect(ends((stage) => stage.conicGradient({ cx: 50, cy: 50, stops }), [50, 90], [50, 10])).toEqual([
    RED,
    BLUE,
  ]);
  for (const colour of ["red", "rgb(255 0 0 / 0.9)", "color(srgb 1 0 0)", "color(srgb 1 0 0 / 0.9)"]) {
    const [middle] = ends(
      (stage) => stage.linearGradient({ ...line, stops: [colour, "transparent"] }),
      [50, 0],
      [0, 0],
    );
    expect(middle, colour).toMatch(/^#f[ef][78].[78].$/);
  }
});

test("a blend mode ends with its shape, scope or transform", () => {
  const { pixel } = drawn(({ background, rect, withStyles, translate, context }) => {
    const strip = (x, styles) => rect({ x, width: 10, height: 100, ...solid, ...styles });
    strip(0, { blendMode: "multiply" });
    background({ color: "blue" });
    withStyles({ blendMode: "add" }, () => strip(10));
    translate({ x: 0, y: 0 }, () => strip(20));
    strip(30);
    strip(40, { blendMode: "multiply" });
    context.fillStyle = "red";
    context.fillRect(50, 0, 10, 100);
  });
  expect([5, 15, 25, 35, 45, 55].map((x) => pixel(x, 50))).toEqual([BLUE, "#ff00ff", RED, RED, BLACK, RED]);
});

test.each([
  ["polygon", { points: points([0, 0], [NaN, 0]) }, "polygon's points[1].x must be a number, but it is NaN"],
  ["polygon", { cx: 0, cy: 0, radius: 9, sides: 2 }, "3 or more, but it is 2"],
  ["path", { d: "M 0 0 L NaN 4" }, 'an SVG path of commands and numbers, but it is "M 0 0 L NaN 4"'],
  ["path", {}, "path's points must be an array, but it is undefined"],
  ["arc", { cx: 0, cy: 0, radius: 9 }, "arc's endAngle must be a number"],
  ["text", "Hello", 'text\'s argument must be an object, but it is "Hello"'],
  ["text", { text: "a", x: 0, y: 0, align: "centre" }, 'Did you mean "center"?'],
  ["circle", { cx: 0, cy: 0, radius: 9, blendMode: "multipy" }, 'Did you mean "multiply"?'],
  ["conicGradient", { cx: 0, cy: 0, stops: ["red", "bleu"] }, 'Did you mean "blue"?'],
  ["conicGradient", { cx: 0, cy: 0, stops: ["red"] }, "two colours or more"],
  ["trails", -1, "0 or more, but it is -1"],
])("%s refuses %j", (name, argument, message) => {
  const rig = createRig();
  rig.draw((stage) => stage[name](argument));
  expect(rig.errors).toEqual([expect.stringContaining(message)]);
});

describe("image", () => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><path d="M0 0h40v20H0" fill="red"/></svg>`;

  async function shown(options) {
    const rig = createRig();
    const files = Object.entries({ "Flag.svg": svg, "torn.png": "\x89PNG", "kick.wav": "RIFF" });
    rig.assets.set(files.map(([name, text]) => ({ name, version: "1", blob: new Blob([text]) })));
    rig.stage.images.load(files.map(([name]) => name));
    const scene = rig.prepare(({ onRender }) =>
      onRender(({ image }) => image({ asset: "flag.SVG", ...options })),
    );
    await scene.ready();
    rig.swap(scene);
    return rig;
  }

  test.each([
    [{ x: 10, y: 5 }, [10, 5, 50, 25]],
    [{ width: 80 }, [0, 0, 80, 40]],
    [{ height: 10 }, [0, 0, 20, 10]],
    [{ width: 60, height: 60 }, [0, 0, 60, 60]],
    [{ width: 60, height: 60, fit: "contain" }, [0, 15, 60, 45]],
    [{ x: 20, width: 60, height: 60, fit: "cover" }, [20, 0, 80, 60]],
  ])("is in the first frame, with %j", async (options, box) =>
    expect(inkBox(await shown(options))).toEqual(box),
  );

  test.each([
    ["flog.svg", 'no asset named "flog.svg". Did you mean "Flag.svg"?'],
    ["torn.png", '"torn.png" is damaged'],
    ["kick.wav", '"kick.wav" is not an image'],
  ])("refuses %s", async (asset, message) => {
    expect((await shown({ asset })).errors).toEqual([expect.stringContaining(message)]);
  });
});

describe("trails", () => {
  /** Something is drawn at time 0 only. */
  const flash = (color, ink) => (stage) => {
    stage.trails(1000);
    stage.background({ color });
    if (stage.time === 0) stage.rect({ width: 50, height: 100, fillStyle: ink, strokeWidth: 0 });
  };

  test.each([10, 60, 500])("fade alike at %i fps, and leave no ghost", (fps) => {
    const rig = drawn(flash("#2040f0", "#ff0000"));
    rig.stepTo(402, fps);
    expect([rig.pixel(25, 50), rig.pixel(75, 50)]).toEqual(["#994066", "#2040f0"]);
    rig.stepTo(1000, fps);
    expect(rig.pixel(25, 50)).toBe("#2040f0");
  });

  test("survive a resize, a swap, and a swap that is undone", () => {
    const rig = drawn(flash("black", "red"));
    rig.stepTo(100);
    rig.stage.resize(200, 200, 1);
    rig.stepTo(200);
    rig.draw(flash("black", "red"));
    rig
      .swap(rig.prepare(({ onRender }) => onRender(({ background }) => background({ color: "lime" }))))
      .undo();
    rig.stepTo(402);
    expect([rig.pixel(90, 150), rig.pixel(110, 150)]).toEqual(["#990000", BLACK]);
  });

  test.each([30, 500])("grow transparent over a layer, at %i fps", (fps) => {
    const rig = createRig();
    const scene = rig.prepare(({ onRender }) => onRender(flash("transparent", "red")));
    scene.layers = [{ element: document.createElement("canvas"), isBelow: true, fit() {} }];
    rig.swap(scene);
    const alpha = (x) => rig.canvas.getContext("2d").getImageData(x, 50, 1, 1).data[3];
    rig.stepTo(300, fps);
    expect(Math.abs(alpha(25) - 64)).toBeLessThan(8);
    expect(alpha(75)).toBe(0);
    rig.stepTo(1000, fps);
    expect(alpha(25)).toBeLessThanOrEqual(1);
    expect(rig.stage.stack).toEqual([scene.layers[0].element, rig.canvas]);
  });

  test("end with a frame that does not ask for them", () => {
    const rig = drawn(flash("black", "red"));
    rig.clock.ms = 10;
    rig.draw(({ background }) => background({ color: "black" }));
    rig.draw(flash("black", "red"));
    expect(rig.pixel(25, 50)).toBe(BLACK);
  });
});
