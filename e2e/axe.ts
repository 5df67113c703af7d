import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";

/** Has axe look at the page as it is. What a sketch puts on the stage is the sketch's own affair. */
export async function expectAccessible(page, screen) {
  // Colours are judged where they come to rest. How far a fade had got would depend on the machine.
  await page.evaluate(() => {
    for (const each of document.getAnimations()) if (each instanceof CSSTransition) each.finish();
  });
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().options({ iframes: false }).analyze();
  const serious = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} at ${target}: ${failureSummary}`),
    );
  expect.soft(serious, screen).toEqual([]);
}
