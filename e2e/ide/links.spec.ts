import { expect } from "@playwright/test";
import { test } from "../fixtures/playground";

test("a #code= link runs, and leaves the user's draft as it was", async ({ page, playground }) => {
  await playground.run('// Mine: a draft.\nconsole.log("mine");');
  await page.goto(`#code=${encodeURIComponent('console.log("100% 𝄞");')}`);
  await expect.poll(() => playground.texts()).toEqual(["100% 𝄞"]);
  await page.getByRole("button", { name: "Open" }).click();
  await page.getByRole("button", { name: /^Mine/ }).click();
  await expect.poll(() => playground.texts()).toEqual(["mine"]);
});

test("what a link's code leaves in the sandbox is gone when another sketch is opened", async ({
  page,
  playground,
}) => {
  await playground.run("// Mine: a draft.\nconsole.log(typeof globalThis.stowaway);");
  await page.goto(`#code=${encodeURIComponent('globalThis.stowaway = 1; console.log("aboard");')}`);
  await expect.poll(() => playground.texts()).toEqual(["aboard"]);
  await page.getByRole("button", { name: "Open" }).click();
  await page.getByRole("button", { name: /^Mine/ }).click();
  await expect.poll(() => playground.texts()).toEqual(["undefined"]);
  await playground.soundIsOn();
});

test(
  "a shared link carries files and seed, and plays in the player without the editor",
  { tag: "@quick" },
  async ({ page, playground }) => {
    await playground.run({
      "main.ts": 'import { x } from "./a"; globalThis.drawn = x + Math.random();',
      "a.ts": "export const x = 5;",
    });
    const drawn = await playground.peek("drawn");
    const link = await page.evaluate(() => window.attacca.shareLink());
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(link.replace("#", "?view=player#"));
    await expect.poll(() => playground.frame?.evaluate(() => globalThis.drawn).catch(() => 0)).toBe(drawn);
    expect(requests.filter((address) => address.includes("code-editor"))).toEqual([]);
  },
);
