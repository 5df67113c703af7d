import { expect } from "@playwright/test";
import { test } from "./playground";

test.use({ deviceScaleFactor: 2 });

test("a Liminalis sketch draws, transforms, animates and follows notes, sharply and scaled to fit", async ({ page, playground }) => {
  await playground.run(`import { createVisualisation, animatable } from "liminalis"; import { easeOutBounce } from "easing-utils";
    createVisualisation.withSettings({ width: 1000, height: 500, fps: 60 }).setup(({ atStart, atTime, onRender, onNoteDown, onNoteUp, center }) => {
      atTime("0:01", () => console.log(center.x, center.y));
      onRender(({ background, rect, line, withStyles, translate, rotate, scale, afterTime }) => {
        background({ color: "beige" });
        withStyles({ fillStyle: "red" }, () => translate({ x: 100, y: 100 }, () => rotate(Math.PI / 2, () => scale({ x: 2, y: 2 }, () => rect({ width: 50, height: 20, cornerRadius: 3 })))));
        afterTime(100, () => line({ start: { x: 0, y: 450 }, end: { x: 1000, y: 450 }, strokeStyle: "lime", strokeWidth: 10 }));
      });
      atStart(({ visualisation }) => visualisation.addPermanently("ball", animatable<{ colour: string }>().withProps({ colour: "blue" }).withRenderer(({ props, circle, center, animate, timeAttacked, timeReleased }) =>
        circle({ cx: center.x, cy: center.y, fillStyle: props.colour, radius: animate([{ startTime: timeAttacked, from: 10, to: 150, duration: 200, easing: easeOutBounce }, { startTime: timeReleased, from: 150, to: 10 }]) }))));
      onNoteDown(({ visualisation }) => visualisation.get("ball")?.attack(1));
      onNoteUp(({ visualisation }) => visualisation.get("ball")?.release());
    }).render();`);
  const beige = "245,245,220";
  await expect.poll(() => playground.texts()).toEqual(["500 250"]);
  expect(await Promise.all([[0.08, 0.35], [0.12, 0.35], [0.5, 0.9], [0.6, 0.5]].map((at) => playground.pixel(...at)))).toEqual(["255,0,0", beige, "0,255,0", beige]);
  await playground.midi([0x90, 60, 100]);
  await expect.poll(() => playground.pixel(0.6, 0.5)).toBe("0,0,255");
  await playground.midi([0x80, 60, 0]);
  await expect.poll(() => playground.pixel(0.6, 0.5)).toBe(beige);

  const pane = await page.locator("iframe").boundingBox();
  const [width, height] = await playground.frame.locator("canvas").evaluate(({ width, height }) => [width, height]);
  expect(width / pane.width).toBeCloseTo(2, 1);
  expect(width / height).toBeCloseTo(2, 1);
});
