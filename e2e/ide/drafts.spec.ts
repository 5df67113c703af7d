import { expect } from "@playwright/test";
import { withoutEditor } from "../fixtures/editor";
import { Playground, test } from "../fixtures/playground";

const notices = (page) => page.getByRole("region", { name: "Notices" });

async function secondTab(context) {
  const page = await context.newPage();
  await withoutEditor(page);
  await page.goto("");
  await page.evaluate(() => window.attacca.ready);
  return new Playground(page);
}

test("a healthy second tab and quick reloads are not taken for a hang", async ({
  page,
  context,
  playground,
}) => {
  await playground.run('console.log("mine");');
  const second = await secondTab(context);
  await expect.poll(() => second.texts()).toEqual(["mine"]);
  for (let times = 0; times < 3; times++) await page.reload();
  await expect.poll(() => playground.texts()).toEqual(["mine"]);
  await expect(notices(page)).toHaveText("");
});

test("the sketch of a tab that died waits for Run", async ({ page, context, playground }) => {
  await playground.run('console.log("mine");');
  // A killed tab gets no chance to tidy its storage.
  await page.evaluate(() => void (Storage.prototype.removeItem = () => {}));
  await page.close();
  const second = await secondTab(context);
  await expect(notices(second.page)).toContainText("hung or crashed");
  expect(await second.texts()).toEqual([]);
  await second.page.getByRole("button", { name: "Run", exact: true }).click();
  await expect.poll(() => second.texts()).toEqual(["mine"]);
  await expect(notices(second.page)).toHaveText("");
});

test("forbidden storage is said, and sketches still run", async ({ page, playground }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"])
      Object.defineProperty(window, name, { get });
  });
  await page.reload();
  await expect(notices(page)).toContainText("storage is unavailable");
  await playground.run("console.log(1);");
  await expect(page.getByText("Not saved", { exact: true })).toBeVisible();
});

test("an edited link survives a reload, and a cut-off one changes nothing", async ({ page, playground }) => {
  await page.goto(`#code=${encodeURIComponent('console.log("theirs");')}`);
  await expect.poll(() => playground.texts()).toEqual(["theirs"]);
  await playground.run('console.log("mine");');
  await page.reload();
  await expect.poll(() => playground.texts()).toEqual(["mine"]);

  await page.getByRole("button", { name: "Share" }).click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await page.goto(link.slice(0, -8));
  await expect(notices(page)).toContainText("cut off");
  expect(await page.evaluate(() => window.attacca.files())).toEqual({ "main.ts": 'console.log("mine");' });
});

test("bad arguments to the remote leave the text as it was", async ({ page, playground }) => {
  await playground.run("// kept");
  for (const [source, options] of [[null], [{ "a.ts": "" }], [{ "main.ts": 1 }], ["", { at: "soon" }]]) {
    expect(await playground.attempt(source, options)).toMatchObject({ ok: false, problems: [{}] });
  }
  expect(await page.evaluate(() => window.attacca.files())).toEqual({ "main.ts": "// kept" });
});

test("a file is renamed with a checked name, and deleting it can be undone", async ({ page, playground }) => {
  const files = () => page.evaluate(() => window.attacca.files());
  await playground.run({ "main.ts": "", "a.ts": "// kept" });
  await page.getByRole("tab", { name: "a.ts" }).dblclick();
  await page.getByLabel("File name").fill("Main");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("already a file");
  await page.getByLabel("File name").fill("b");
  await page.keyboard.press("Enter");
  await page.getByRole("button", { name: "Delete b.ts" }).click();
  expect(await files()).toEqual({ "main.ts": "" });
  await page.getByRole("button", { name: "Undo" }).click();
  expect(await files()).toEqual({ "main.ts": "", "b.ts": "// kept" });
});
