import { describe, expect, test, vi } from "vitest";
import { animatable } from "./api";
import { createRig } from "./testing/rig";

const [WHITE, BLACK, RED, BLUE] = ["#ffffff", "#000000", "#ff0000", "#0000ff"];
const square = (x, y, styles) => ({
  x,
  y,
  width: 10,
  height: 10,
  strokeWidth: 0,
  fillStyle: "red",
  ...styles,
});

test("a frame starts white, and a shape is an unfilled #333 outline of width 1", () => {
  const { draw, pixel, stepTo } = createRig();
  draw(({ rect, background, beforeTime }) => {
    beforeTime(10, () => background({ color: "red" }));
    rect({ x: 10.5, y: 10.5, width: 20, height: 20 });
  });
  expect(pixel(20, 20)).toBe(RED);
  stepTo(10);
  expect([9, 10, 11].map((x) => pixel(x, 20))).toEqual([WHITE, "#333333", WHITE]);
});

test("the timing functions divide time without gap or overlap", () => {
  const { draw, stepTo } = createRig();
  let seen;
  draw(({ beforeTime, duringTimeInterval, afterTime }) => {
    seen = [beforeTime("0:01"), duringTimeInterval(1000, "0:02"), afterTime(2000)].map(Number).join("");
  });
  expect(
    [999, 1000, 1999, 2000].map((ms) => {
      stepTo(ms);
      return seen;
    }),
  ).toEqual(["100", "010", "010", "001"]);
});

test("withStyles nests and ends, and a shape's own styles win", () => {
  const { draw, pixel } = createRig();
  draw(({ withStyles, rect }) => {
    const plain = (x, styles) => rect(square(x, 0, { fillStyle: undefined, ...styles }));
    withStyles({ fillStyle: "red" }, () => {
      withStyles({ opacity: 0.2 }, () => plain(0));
      plain(10);
      plain(20, { fillStyle: "blue" });
    });
    plain(30);
  });
  expect([5, 15, 25, 35].map((x) => pixel(x, 5))).toEqual(["#ffcccc", RED, BLUE, WHITE]);
});

test("a style that was set inside a transform is set again after it", () => {
  const { draw, pixel } = createRig();
  draw(({ translate, rect }) => {
    rect(square(0, 0, { fillStyle: "blue" }));
    translate({ x: 20, y: 0 }, () => rect(square(0, 0)));
    rect(square(40, 0));
  });
  expect([5, 25, 45].map((x) => pixel(x, 5))).toEqual([BLUE, RED, RED]);
});

test("overshooting easings do not throw, and opacity stops at its ends", () => {
  const { draw, pixel, errors } = createRig();
  draw(({ circle, rect }) => {
    circle({ cx: 50, cy: 50, radius: -5, fillStyle: "red" });
    rect(square(0, 0, { opacity: -0.1, cornerRadius: -1 }));
    rect(square(10, 0, { opacity: 1.1, cornerRadius: { topLeft: -1 } }));
  });
  expect([pixel(50, 50), pixel(5, 5), pixel(15, 5), ...errors]).toEqual([WHITE, WHITE, RED]);
});

test("many like shapes cost one write of each style and no save", () => {
  const { run, stage, canvas } = createRig();
  run(({ visualisation }) => {
    const draw = ({ circle, context }) =>
      context && circle({ cx: 5, cy: 5, radius: 5, fillStyle: "red", strokeStyle: "blue", opacity: 0.5 });
    for (let id = 0; id < 100; id++) visualisation.addPermanently(id, animatable().withRenderer(draw));
  });
  const context = canvas.getContext("2d");
  const spies = [
    vi.spyOn(context, "fill"),
    vi.spyOn(context, "save"),
    vi.spyOn(context, "strokeStyle", "set"),
  ];
  stage.frame();
  // The one save is the white ground's.
  expect(spies.map((spy) => spy.mock.calls.length)).toEqual([100, 1, 1]);
});

describe("context", () => {
  const spoil = (context) => {
    context.translate(30, 30);
    context.rect(0, 0, 1, 1);
    context.clip();
    Object.assign(context, { fillStyle: "lime", globalAlpha: 0.1, globalCompositeOperation: "xor" });
  };
  const fail = () => {
    throw new Error("no");
  };
  let kept;

  test.each(
    Object.entries({
      "changes the state": ({ context }) => spoil(context),
      "saves too often": ({ context }) => {
        context.save();
        spoil(context);
        context.save();
      },
      "restores too often": ({ context }) => {
        context.restore();
        context.save();
        context.restore();
        context.restore();
        spoil(context);
      },
      "restores inside a transform": ({ context, scale }) =>
        scale(3, () => {
          context.restore();
          spoil(context);
        }),
      "resets it": ({ context, background }) => {
        context.reset();
        background({ color: "white" });
        spoil(context);
      },
      "kept it from another call": () => spoil(kept),
      "throws inside scopes": ({ withStyles, rotate }) => withStyles({ opacity: 0 }, () => rotate(1, fail)),
      "throws at a colour": ({ context, rect }) => {
        spoil(context);
        rect(square(0, 0, { fillStyle: "rde" }));
      },
    }),
  )("a renderer that %s affects no other, and no later frame", (_, renderer) => {
    const { draw, pixel, stepTo } = createRig(100, 100, 2);
    draw(
      ({ rect, context }) => {
        kept = context;
        rect(square(0, 0));
      },
      renderer,
      ({ rect }) => rect(square(10, 0)),
      ({ context }) => context.fillRect(20, 0, 10, 10),
    );
    stepTo(100);
    expect([39, 40, 59, 60].map((x) => pixel(x, 19))).toEqual([RED, BLACK, BLACK, WHITE]);
  });

  test("shapes and the sketch's own drawing leave each other's styles alone", () => {
    const { draw, pixel } = createRig();
    draw(({ context, rect, translate }) => {
      rect(square(0, 0));
      context.fillStyle = "blue";
      rect(square(10, 0));
      translate({ x: 20, y: 0 }, () => context.fillRect(0, 0, 10, 10));
      const gradient = context.createLinearGradient(0, 0, 1, 0);
      gradient.addColorStop(1, "black");
      rect(square(30, 0, { fillStyle: gradient }));
    });
    expect([5, 15, 25, 35].map((x) => pixel(x, 5))).toEqual([RED, RED, BLUE, BLACK]);
  });

  test("its transforms are in stage units on a dense screen", () => {
    const { draw, pixel } = createRig(100, 100, 2);
    draw(({ context }) => {
      context.setTransform(1, 0, 0, 1, 10, 0);
      context.setTransform(context.getTransform());
      context.fillRect(0, 0, 10, 10);
      context.resetTransform();
      context.fillRect(0, 20, 10, 10);
    });
    expect([pixel(19, 19), pixel(39, 19), pixel(40, 19), pixel(19, 59)]).toEqual([
      WHITE,
      BLACK,
      WHITE,
      BLACK,
    ]);
  });
});

test.each([
  [
    ({ circle }) => circle({ cx: 1, cy: 1 }),
    "circle's radius must be a number, but it is undefined. Write circle({",
  ],
  [({ circle }) => circle({ cx: NaN, cy: 1, radius: 1 }), "circle's cx must be a number, but it is NaN (the"],
  [({ circle }) => circle(1, 2, 3), "circle's argument must be an object, but it is 1"],
  [({ rect }) => rect(square(0, 0, { fillStyle: "tomatoe" })), `it is "tomatoe". Did you mean "tomato"?`],
  [({ rect }) => rect(square(0, 0, { fillStyle: "hsl(NaN 50% 50%)" })), "fillStyle must be a colour"],
  [({ rect }) => rect(square(0, 0, { fillStyle: "var(--ink)" })), "fillStyle must be a colour"],
  [({ rect }) => rect(square(0, 0, { opacity: "1" })), `opacity must be a number, but it is "1"`],
  [({ background }) => background("red"), `Write background({ color: "black" })`],
  [({ background }) => background({ colour: "red" }), "color must be a colour, but it is undefined"],
  [({ line }) => line({ start: { x: 0, y: 0 } }), "line's end must be an object"],
  [({ rotate }) => rotate(1), "rotate's second argument must be a function"],
  [({ afterTime }) => afterTime("1m"), `afterTime's time must be a time, but it is "1m"`],
])("mistake %# says what to write", (renderer, message) => {
  const { draw, errors } = createRig();
  draw(renderer);
  expect(errors).toEqual([expect.stringContaining(message)]);
});

test.each(["rgb(255 0 0)", "rgba(255, 0, 0, 1)", "hsl(0,100%,50%)", "hsl(360 100% 50% / 1)", "#F00", "RED"])(
  "%s is red",
  (color) => {
    const { draw, pixel } = createRig();
    draw(({ background }) => background({ color }));
    expect(pixel(0, 0)).toBe(RED);
  },
);

test.each([
  [{}, [300, 100], [600, 200], ["0px", "0px"]],
  [{ width: 1000, height: 1000 }, [1000, 1000], [200, 200], ["100px", "0px"]],
  [{ width: 30, height: 5 }, [30, 5], [600, 100], ["0px", "25px"]],
  [{ height: 10 }, [30, 10], [600, 200], ["0px", "0px"]],
])("settings %j in a dense 300 by 100 pane", (settings, units, pixels, corner) => {
  const { run, stage, canvas, pixel } = createRig();
  let seen;
  const layer = ({ width, height, rect }) => {
    seen = [width, height];
    rect(square(0, 0, { width: width / 2, height }));
  };
  run(({ onRender }) => onRender(layer), settings);
  stage.resize(300, 100, 2);
  stage.resize(0, 0, 2);
  stage.frame();
  expect([seen, [canvas.width, canvas.height], [canvas.style.left, canvas.style.top]]).toEqual([
    units,
    pixels,
    corner,
  ]);
  expect([-1, 0].map((x) => pixel(pixels[0] / 2 + x, pixels[1] - 1))).toEqual([RED, WHITE]);
});
