import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { withoutEditor } from "../fixtures/editor";
import { test } from "../fixtures/site";

const { commands } = JSON.parse(readFileSync("e2e/formats/released-names.json", "utf8"));

test("keys that were chosen for any released command are still that command's", async ({ page }) => {
  const value = Object.fromEntries(commands.map((id) => [id, [`Alt+${id}`]]));
  await page.addInitScript((value) => {
    if (window === top) localStorage["attacca.preference.shortcuts"] = JSON.stringify({ version: 1, value });
  }, value);
  await withoutEditor(page);
  await page.goto("#code=");
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByRole("button", { name: "Shortcuts…" }).click();

  const chosenKeys = page.getByRole("dialog", { name: "Keyboard shortcuts" }).locator(".bound kbd");
  const listedIds = async () => (await chosenKeys.allTextContents()).map((keys) => keys.split("+")[1]);
  await expect
    .poll(listedIds, "A command whose id changes needs a line in RENAMED_COMMANDS.")
    .toEqual(expect.arrayContaining(commands));
});
