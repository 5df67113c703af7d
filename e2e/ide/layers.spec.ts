import { expect } from "@playwright/test";
import { coloursShown, IMPORTS } from "../fixtures/layers";
import { test } from "../fixtures/playground";
import { BLACK, BLUE, LIME, RED, WHITE } from "../fixtures/views";

test("layers load on import, stack with the canvas, and follow a letterboxed stage", async ({
  page,
  playground,
}) => {
  const fetched = [];
  page.on("request", (request) =>
    fetched.push(...(/(three|d3)\.bundle/.exec(request.url())?.slice(1) ?? [])),
  );
  const { problems } = await playground.attempt(`import { threeLayer } from "attacca";\nthreeLayer();`);
  expect(problems).toMatchObject([
    { line: 2, message: expect.stringContaining('import * as THREE from "three"') },
  ]);
  expect(fetched).toEqual([]);

  await playground.run(`${IMPORTS}
    threeLayer({ position: "below" }).scene.add(square("red", 7));
    d3.select(svgLayer().svg).append("circle").attr("cx", 500).attr("cy", 100).attr("r", 10).attr("fill", "blue");
    draw(({ circle }) => circle({ cx: 500, cy: 100, radius: 40, fillStyle: "lime" }), { width: 1000, height: 200 });`);
  expect(fetched.sort()).toEqual(["d3", "three"]);
  const places = [
    [0.5, 0.5],
    [0.525, 0.5],
    [0.56, 0.5],
    [0.59, 0.5],
    [0.5, 0.1],
  ];
  for (const width of [1280, 1000]) {
    await page.setViewportSize({ width, height: 720 });
    await expect
      .poll(() => coloursShown(page, page.locator("iframe"), places))
      .toEqual([BLUE, LIME, RED, WHITE, BLACK]);
    const sizes = await playground.frame
      .locator("canvas")
      .evaluateAll((all) => all.map(({ width, height }) => [width, height]));
    expect(sizes[1]).toEqual(sizes[0]);
  }
});
