import { expect } from "@playwright/test";
import { test } from "./harness/test";

const HEAD = `import { animatable, animatableIsometric, createVisualisation, logMessage, Point2D } from "liminalis";\n`;

test.use({ stageSize: { width: 200, height: 200 } });

test.describe("Liminalis 1.0.0", { tag: "@quick" }, () => {
  test("its steps may be statements of their own, and a coordinate that is left out is 0", async ({
    playground,
  }) => {
    await playground.run(`${HEAD} const end: Partial<Point2D> = { x: 100 };
      createVisualisation.withSettings({ width: 100, height: 100 });
      createVisualisation.withState({ radius: 20 });
      createVisualisation.setup(({ onRender, state }) => onRender(({ background, circle, line }) => {
        background({ color: "red" }); background({});
        line({ start: { y: 100 }, end, strokeStyle: "blue", strokeWidth: 8 });
        circle({ radius: state.radius, fillStyle: "lime" });
      }));
      createVisualisation.render();`);
    const colours = await Promise.all([0.12, 0.5, 0.9].map((at) => playground.pixel(at, at)));
    expect(colours).toEqual(["0,255,0", "0,0,255", "255,255,255"]);
    expect(await playground.logs()).toEqual([]);
  });

  test("notes, objects and scopes give its values", async ({ playground }) => {
    await playground.run(`${HEAD} const dot = animatable().withRenderer(() => {}); let returned;
      const tell = (event) => console.log(event, dot.attackValue, dot.isSustaining, dot.isReleasing, dot.releaseFactor.toFixed(1));
      createVisualisation.setup(({ onNoteDown, onNoteUp, onRender }) => {
        onRender(({ withStyles, translate, rotate, scale }) => (returned = withStyles({}, () => translate({ x: 0, y: 0 }, () => rotate(1, () => scale(2, () => 7))))));
        onNoteDown(({ event, visualisation }) => { visualisation.add("dot", dot).attack(0.5); tell(event + returned); });
        onNoteUp(({ event }) => { dot.release(1000); setTimeout(tell, 500, event); });
      }).render();`);
    await playground.midi([0x90, 60, 100], [0x80, 60, 0]);
    await playground
      .poll(() => playground.texts())
      .toEqual(["notedown7 0.5 true false 1.0", "noteup 0.5 false true 0.5"]);
  });

  test("a block has three shades, stands on the centre, and hides the one behind it", async ({
    playground,
  }) => {
    await playground.run(`${HEAD} const block = (options) => animatableIsometric().withRenderer(({ context }) => context.addCuboidAt(options));
      createVisualisation.setup(({ visualisation }) => {
        visualisation.addPermanently("front", block({ lengthX: 2, lengthY: 2, lengthZ: 2, fill: "#0a8" }));
        visualisation.addPermanently("back", block({ isoX: 3, isoY: 3, lengthZ: 3, fill: "red" }));
      }).render();`);
    const colours = await Promise.all(
      [
        [0.5, 0.2],
        [0.4, 0.42],
        [0.6, 0.42],
        [0.5, 0.58],
      ].map((at) => playground.pixel(...at)),
    );
    expect(colours).toEqual(["0,170,136", "0,196,156", "0,145,116", "255,255,255"]);
  });

  test("logMessage shows text as text, for five seconds", async ({ page, playground }) => {
    await playground.run(`${HEAD} logMessage("first"); logMessage({ tag: "<b>x</b>", third: 1 / 3 }, 2);`);
    expect(await page.locator("pre").allInnerTexts()).toEqual(['tag: "<b>x</b>"\nthird: 0.33']);
    await playground.stall(5);
    await playground.stepFrames(1);
    expect(await page.locator("pre").count()).toBe(0);
  });
});
