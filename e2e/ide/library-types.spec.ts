import { expect } from "@playwright/test";
import { test } from "../fixtures/playground";

test.use({ editor: true });

test("the editor fetches a library's types once it is imported, and completes from them", async ({
  page,
  playground,
}) => {
  test.setTimeout(120_000);
  const fetched = [];
  page.on("request", (request) =>
    fetched.push(...(/\/(three|d3)-[\w-]+\.js/.exec(request.url())?.slice(1) ?? [])),
  );
  for (const [library, source, typed, offered] of [
    [
      "three",
      `import { threeLayer } from "attacca"; import * as THREE from "three"; new THREE.Group();\n`,
      "threeLayer().camera.updateProj",
      "updateProjectionMatrix",
    ],
    ["d3", `import * as d3 from "d3";\n`, "d3.select(document.body).transi", "transition"],
  ]) {
    await page.locator(".monaco-editor .view-lines").waitFor({ timeout: 60_000 });
    expect(fetched).not.toContain(library);
    await playground.run(source);
    await expect.poll(() => fetched).toContain(library);
    await page.locator(".monaco-editor .view-lines").click();
    await page.keyboard.press("Control+End");
    await page.keyboard.insertText(typed);
    await expect(async () => {
      await page.keyboard.press("Control+Space");
      await expect(page.locator(".suggest-widget")).toContainText(offered, { timeout: 3000 });
    }).toPass({ timeout: 40_000 });
  }
});
