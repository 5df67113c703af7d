import { expect } from "@playwright/test";
import { coloursAt } from "../fixtures/stage-picture";
import { BLACK, BLUE, LIME, RED, WHITE } from "../fixtures/views";
import { test } from "./harness/test";

test.use({ stageSize: { width: 400, height: 400 } });

const down = (number, velocity = 127) => [0x90, number, velocity];
const up = (number) => [0x80, number, 0];

/** A sketch on a stage of 100 by 100, so that a place in it is a percentage of the canvas. */
const sketch = (setup, settings = "{ width: 100, height: 100 }") => `
  import { animatable, createVisualisation } from "liminalis";
  import { easeInCubic, easeInOutCubic, easeOutBack, easeOutBounce, easeOutCubic } from "easing-utils";
  createVisualisation.withSettings(${settings}).withState({ count: 0 })
    .setup(({ atStart, atTime, onRender, onNoteDown, onNoteUp, state, visualisation }) => { ${setup} })
    .render();`;

/** Steps until each place, written "x y", has its colour. */
async function expectPicture(playground, colours) {
  const places = Object.keys(colours);
  const fractions = places.map((place) => place.split(" ").map((part) => part / 100));
  const read = async () => {
    const found = await coloursAt(playground.frame, fractions);
    return Object.fromEntries(places.map((place, index) => [place, found[index]]));
  };
  await playground.poll(read).toEqual(colours);
}

test.describe("the stage", { tag: "@quick" }, () => {
  test("a Liminalis sketch draws, transforms, animates and follows notes", async ({ playground }) => {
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
    await playground.poll(() => playground.texts()).toEqual(["500 250"]);
    expect(
      await coloursAt(playground.frame, [
        [0.08, 0.35],
        [0.12, 0.35],
        [0.5, 0.9],
        [0.6, 0.5],
      ]),
    ).toEqual(["255,0,0", beige, "0,255,0", beige]);
    await playground.midi([0x90, 60, 100]);
    await playground.poll(() => playground.pixel(0.6, 0.5)).toBe("0,0,255");
    await playground.midi([0x80, 60, 0]);
    await playground.poll(() => playground.pixel(0.6, 0.5)).toBe(beige);
  });

  test("shapes take their styles from themselves, withStyles or the defaults", async ({ playground }) => {
    await playground.run(
      sketch(`onRender(({ rect, circle, line, withStyles, context }) => {
        rect({ width: 20, height: 20, cornerRadius: 10, fillStyle: "red", strokeStyle: "transparent" });
        rect({ x: 30, width: 20, height: 20, cornerRadius: { topRight: 15 }, fillStyle: "red", strokeWidth: 0 });
        rect({ x: 60, y: 5, width: 20, height: 10 });
        withStyles({ strokeStyle: "blue", strokeWidth: 4 }, () => {
          circle({ cx: 20, cy: 50, radius: 10, fillStyle: "#0f0" });
          circle({ cx: 50, cy: 50, radius: 10, strokeStyle: "black" });
          line({ start: { x: 0, y: 80 }, end: { x: 50, y: 80 } });
        });
        line({ start: { x: 50, y: 80 }, end: { x: 100, y: 80 } });
        circle({ cx: 80, cy: 50, radius: 10, fillStyle: "black", opacity: 0.2 });
        context.fillRect(0, 90, 10, 10);
      });`),
    );
    await expectPicture(playground, {
      ...{ "1 1": WHITE, "10 10": RED, "31 1": RED, "49 1": WHITE, "49 19": RED },
      ...{
        "60 10": "51,51,51",
        "70 10": WHITE,
        "20 50": LIME,
        "30 50": BLUE,
        "50 50": WHITE,
        "60 50": BLACK,
      },
      ...{ "25 81": BLUE, "75 80": "51,51,51", "75 81": WHITE, "80 50": "204,204,204", "5 95": BLACK },
    });
  });

  test("every form of transform moves what is inside it and nothing else", async ({ playground }) => {
    await playground.run(
      sketch(`onRender(({ rect, translate, rotate, scale, center, centerOf, width, height }) => {
        const box = (x: number, y: number, fillStyle: string) => () =>
          rect({ x, y, width: 10, height: 10, fillStyle, strokeWidth: 0 });
        translate(center, box(0, 0, "red"));
        rotate(Math.PI / 2, box(80, -10, "blue"));
        rotate({ degrees: 90, origin: centerOf({ width, height }) }, box(0, 0, "lime"));
        scale({ x: 2, y: 3 }, box(10, 0, "black"));
        scale({ sx: 2, sy: 2, origin: { x: 100, y: 100 } }, box(90, 90, "red"));
        box(0, 0, "blue")();
      });`),
    );
    await expectPicture(playground, {
      ...{ "55 55": RED, "5 85": BLUE, "95 5": LIME, "38 28": BLACK, "42 28": WHITE },
      ...{ "82 82": RED, "78 82": WHITE, "5 5": BLUE, "15 5": WHITE },
    });
  });

  test("animate takes every option, with each easing", async ({ playground }) => {
    // These last for hours and are half way at the start, so each bar has a known length.
    await playground.run(
      sketch(`onRender(({ rect, animate }) => {
        const half = { from: 0, to: 80, startTime: -1e8, duration: 2e8 };
        [
          animate(half),
          ...[easeInCubic, easeOutCubic, easeInOutCubic, easeOutBack, easeOutBounce].map((easing) => animate({ ...half, easing })),
          animate({ ...half, easing: easeInCubic, reverse: true }),
          animate({ from: 0, to: 80, startTime: -1e8, endTime: 1e8, delay: 5e7 }),
          animate({ ...half, from: 30, startTime: null }),
          animate([{ ...half, startTime: -2e8 }, { startTime: -1e8, to: 20 }]),
        ].forEach((width, row) => rect({ y: row * 10, width, height: 10, fillStyle: "red", strokeWidth: 0 }));
      });`),
    );
    const lengths = [40, 10, 70, 40, 87, 61.25, 70, 20, 30, 30];
    const edges = lengths.flatMap((length, row) => [
      [`${length - 1} ${row * 10 + 5}`, RED],
      [`${length + 1} ${row * 10 + 5}`, WHITE],
    ]);
    await expectPicture(playground, Object.fromEntries(edges));
  });

  test("a permanent object shows each status, with the note's velocity", async ({ playground }) => {
    await playground.run(
      sketch(`
        const colours = { idle: "black", sustained: "red", releasing: "blue", released: "lime" };
        const bar = () => animatable<{ y: number }>().withRenderer(({ props, rect, status, attackValue }) =>
          rect({ y: props.y, width: 10 + 80 * attackValue, height: 50, fillStyle: colours[status] }));
        atStart(({ visualisation }) => {
          ["C", "D"].forEach((name, row) => visualisation.addPermanently(name, bar().withProps({ y: row * 50 })));
        });
        onNoteDown(({ visualisation, note, attack }) => visualisation.get(note[0])?.attack(attack));
        onNoteUp(({ visualisation, note }) => visualisation.get(note[0])?.release(note === "C4" ? 600_000 : 50));`),
    );
    await expectPicture(playground, { "5 25": BLACK, "15 25": WHITE });
    await playground.midi(down(60, 64), down(62));
    await expectPicture(playground, { "48 25": RED, "53 25": WHITE, "88 75": RED });
    await playground.midi(up(60), up(62));
    await expectPicture(playground, { "5 25": BLUE, "5 75": LIME });
  });

  test("temporary objects come and go with their notes, placed by state", async ({ playground }) => {
    await playground.run(
      sketch(`
        onNoteDown(({ visualisation, note, attack }) => {
          const dot = animatable<{ cx: number }>().withRenderer(({ props, circle, animate, releaseFactor, timeFirstRender }) => {
            const radius = animate({ startTime: timeFirstRender, from: 0, to: 8, duration: 100, easing: easeOutBack });
            circle({ cx: props.cx, cy: 50, radius, fillStyle: "red", opacity: releaseFactor });
          });
          visualisation.add(note, dot.withProps({ cx: 20 * ++state.count }).attack(attack));
        });
        onNoteUp(({ visualisation, note }) => visualisation.get(note)?.release());`),
    );
    await playground.midi(down(60), up(60), down(60), down(64));
    await expectPicture(playground, { "20 50": WHITE, "40 50": RED, "60 50": RED });
    await playground.midi(up(60));
    await expectPicture(playground, { "40 50": WHITE, "60 50": RED });
  });

  test("the timing functions follow the clock, and a passed atTime does not fire after a swap", async ({
    playground,
  }) => {
    const timed = (label) =>
      sketch(`
        atTime(200, () => console.log("${label}"));
        onRender(({ rect, beforeTime, afterTime, duringTimeInterval }) => {
          const box = (x: number) => () => rect({ x, width: 20, height: 20, fillStyle: "red" });
          beforeTime(200, box(0));
          afterTime("0:00.2", box(25));
          duringTimeInterval(200, "10:00", box(50));
          if (beforeTime("10:00")) box(75)();
        });`);
    for (const label of ["first", "second"]) {
      await playground.run(timed(label));
      await expectPicture(playground, { "10 10": WHITE, "35 10": RED, "60 10": RED, "85 10": RED });
      if (label === "first") await playground.poll(() => playground.texts()).toEqual(["first"]);
    }
    await playground.run(sketch(`console.log("end");`));
    await playground.poll(() => playground.texts()).toContain("end");
    expect(await playground.texts()).not.toContain("second");
  });

  test("a swap keeps the stage, and a run that fails in its first frame leaves it alone", async ({
    playground,
  }) => {
    const version = (colour, extra) =>
      sketch(`
        const box = (x: number, name?: string) => animatable(name).withRenderer(({ rect, status }) =>
          rect({ x, width: 20, height: status === "sustained" ? 100 : 20, fillStyle: "${colour}" }));
        visualisation.addPermanently("kept", box(0));
        onNoteDown(() => {
          visualisation.get("kept")?.attack();
          visualisation.add("plain", box(50).attack());
          visualisation.add("named", box(75, "spark").attack());
        });
        onNoteUp(() => ["kept", "plain", "named"].forEach((id) => visualisation.get(id)?.release(50)));
        ${extra}`);
    await playground.run(version("red", `visualisation.addPermanently("dropped", box(25));`));
    await playground.midi(down(60));
    const first = { "10 90": RED, "35 10": RED, "60 90": RED, "85 90": RED };
    await expectPicture(playground, first);

    const broken = `box(75, "spark"); onRender(({ background }) => { visualisation.remove("plain"); background({ color: "bleu" }); });`;
    const { ok, problems } = await playground.attempt(version("lime", broken));
    expect([ok, problems[0].message]).toEqual([false, expect.stringContaining('Did you mean "blue"?')]);
    await expectPicture(playground, first);

    await playground.run(version("blue", `box(75, "spark");`));
    await expectPicture(playground, { "10 90": BLUE, "35 10": WHITE, "60 90": RED, "85 90": BLUE });
    await playground.midi(up(60));
    await expectPicture(playground, { "10 10": BLUE, "10 90": WHITE, "60 10": WHITE, "85 10": WHITE });
  });
});
