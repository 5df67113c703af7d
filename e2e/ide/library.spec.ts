import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { unzipSync } from "fflate";
import { withoutEditor } from "../fixtures/editor";
import { Playground, test } from "../fixtures/playground";
import { beep } from "../fixtures/wav";

const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
const notices = (page) => page.getByRole("region", { name: "Notices" });
const source = (page) =>
  page.evaluate(async () => (await window.attacca.ready, window.attacca.files()["main.ts"]));
const saved = (page) => expect(page.getByText("Saved", { exact: true })).toBeVisible();
const titles = (page) => page.getByRole("list", { name: "Your sketches" }).locator(".title");
const RED = `import * as A from "attacca"; A.rack({ a: "kick.wav" });
A.createVisualisation.setup((s) => s.onRender(({ background }) => background({ color: "red" }))).render();`;

async function download(page, press) {
  const [file] = await Promise.all([page.waitForEvent("download"), press.click()]);
  return {
    name: file.suggestedFilename(),
    mimeType: "application/zip",
    buffer: readFileSync(await file.path()),
  };
}

async function importFiles(page, files) {
  await button(page, "Open").click();
  await page.getByRole("dialog", { name: "Open" }).locator("input[type=file]").setInputFiles(files);
}

/** Puts records into a store as they are, or with none reads the store. */
function store(page, database, name, records = []) {
  return page.evaluate(
    ([database, name, records]) =>
      new Promise((resolve) => {
        indexedDB.open(database).onsuccess = ({ target: { result } }) => {
          const store = result.transaction(name, "readwrite").objectStore(name);
          for (const record of records)
            store.put(name === "assets" ? { ...record, blob: new Blob(["hello"]) } : record);
          store.getAll().onsuccess = ({ target }) => (result.close(), resolve(target.result));
        };
      }),
    [database, name, records],
  );
}

test("sketches are renamed, duplicated, searched and deleted with undo, with their assets and thumbnails", async ({
  page,
  playground,
}) => {
  await page.evaluate(() => void (navigator.storage.persist = async () => (window.asked = true)));
  await playground.addAsset("kick.wav", beep(8800));
  await playground.run(`// Rouge: a wall.\n${RED}`);
  await saved(page);
  expect(await page.evaluate(() => window.asked)).toBe(true);

  await button(page, "Open").click();
  const colour = () =>
    page
      .locator("li img")
      .first()
      .evaluate(async (image) => {
        const context = new OffscreenCanvas(1, 1).getContext("2d");
        context.drawImage((await image.decode(), image), -9, -9);
        return context.getImageData(0, 0, 1, 1).data.join();
      });
  expect(await colour()).toBe("255,0,0,255");

  await button(page, "Duplicate Rouge").click();
  await button(page, "Rename Rouge copy").click();
  await page.keyboard.type("Été <b>");
  await page.keyboard.press("Enter");
  await expect(titles(page)).toHaveText(["Été <b>", "Rouge"]);
  await page.getByLabel("Search").fill("ete");
  await expect(titles(page)).toHaveText(["Été <b>"]);
  await button(page, /^Été/).click();
  await expect(page.getByRole("status", { name: "Run state" })).toContainText("took over");

  await button(page, "Open").click();
  await button(page, "Delete Été <b>").click();
  await expect(titles(page)).toHaveText(["Rouge"]);
  await page.keyboard.press("Escape");
  await button(page, "Undo").click();
  await expect.poll(async () => (await store(page, "attacca.assets", "assets")).length).toBe(2);
  await page.reload();
  await expect.poll(() => playground.pixel().catch(() => "")).toBe("255,0,0");
  await button(page, "Open").click();
  await expect(titles(page)).toHaveText(["Été <b>", "Rouge"]);
});

test("assets that the storage will not give are missed aloud in a copy, and outlive a delete that is undone", async ({
  page,
  playground,
}) => {
  await playground.addAsset("kick.wav", beep());
  await playground.run(`// Rouge: a wall.\n${RED}`);
  await saved(page);
  await button(page, "Open").click();
  await button(page, "New sketch").click();
  await page.evaluate(() => {
    const { getAll } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.getAll = function (range) {
      if (this.name === "assets" && range) throw new DOMException("No.", "UnknownError");
      return getAll.call(this, range);
    };
  });
  await button(page, "Open").click();
  await download(page, button(page, "Download all"));
  await expect(notices(page)).toContainText('would not give the assets of "Rouge"');
  await button(page, "Delete Rouge").click();
  await expect(titles(page)).toHaveCount(0);
  await page.keyboard.press("Escape");
  await button(page, "Undo").click();
  await button(page, "Open").click();
  await expect(titles(page)).toHaveText(["Rouge"]);
  expect(await store(page, "attacca.assets", "assets")).toMatchObject([{ name: "kick.wav" }]);
});

test("every run enters the history, which is compared and swapped in live, and keeps edits that were not run", async ({
  page,
  playground,
}) => {
  const version = (step) => `let count = 0;\nsetInterval(() => (globalThis.now = [++count, ${step}]), 20);\n`;
  for (const step of [1, 2, 2]) await playground.run(version(step));
  await playground.attempt("not ( run");
  await expect.poll(async () => (await playground.peek("now"))?.[0]).toBeGreaterThan(20);
  await button(page, "History").click();
  const versions = page.getByLabel("Versions");
  await expect(versions.getByRole("option")).toHaveCount(2);
  await page.getByLabel("Compare with").selectOption("earlier");
  await expect(page.getByLabel("Changes").locator(".removed, .added")).toHaveText([
    /^-.*count, 1\]/,
    /^\+.*count, 2\]/,
  ]);
  await versions.selectOption({ index: 1 });
  await button(page, "Swap in").click();
  await expect.poll(async () => (await playground.peek("now"))[1]).toBe(1);
  expect([(await playground.peek("now"))[0] > 20, await source(page)]).toEqual([true, version(1)]);
  await expect(versions.getByRole("option")).toHaveCount(4);
  await expect(versions.getByRole("option").nth(1)).toContainText("not run");
});

test("two tabs on one sketch both keep their work, and a save that the page did not live to finish is not lost", async ({
  page,
  context,
  playground,
}) => {
  await playground.run("// Shared: first");
  await saved(page);
  const other = await context.newPage();
  await withoutEditor(other);
  await other.goto("");
  expect(await source(other)).toBe("// Shared: first");
  await playground.run("// Shared: one");
  await saved(page);
  for (const text of ["tw", "two"]) await new Playground(other).run(`// Shared: ${text}`);
  await expect(notices(other)).toContainText("Another tab");
  await saved(other);
  await other.reload();
  expect(await source(other)).toBe("// Shared: two");
  await other.close();

  await page.evaluate(() => void (IDBObjectStore.prototype.put = IDBObjectStore.prototype.get));
  await page.evaluate(
    () =>
      void (Storage.prototype.removeItem = ((remove) =>
        function (key) {
          if (!key.includes("draft")) remove.call(this, key);
        })(Storage.prototype.removeItem)),
  );
  await playground.run("// Shared: last");
  await page.reload();
  expect(await source(page)).toBe("// Shared: last");
  await button(page, "Open").click();
  await expect(titles(page)).toHaveText(["Shared", "Shared (second version)"]);
});

test("full storage is said, offers the sketch as a file, and is forgotten once there is room", async ({
  page,
  playground,
}) => {
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    window.isFull = true;
    IDBObjectStore.prototype.put = function (...args) {
      if (window.isFull) throw new DOMException("Full", "QuotaExceededError");
      return put.apply(this, args);
    };
  });
  await playground.addAsset("kick.wav", beep(8800));
  await playground.run(`// Rouge: a wall.\n${RED}`);
  await expect(page.getByText("Not saved", { exact: true })).toBeVisible();
  await expect(notices(page)).toContainText("storage is full");
  const { name, buffer } = await download(page, button(page, "Download"));
  expect([name, Object.keys(unzipSync(buffer))]).toEqual([
    "Rouge.zip",
    ["Rouge/attacca.json", "Rouge/main.ts", "Rouge/assets/kick.wav"],
  ]);
  await page.evaluate(() => (window.isFull = false));
  await playground.run(RED);
  await saved(page);
  await page.reload();
  await expect.poll(() => playground.pixel().catch(() => "")).toBe("255,0,0");
});

test(
  "a version 1 library opens whole, beside records that are damaged or newer and stay untouched",
  { tag: "@quick" },
  async ({ page, playground }) => {
    const fixture = JSON.parse(readFileSync(new URL("../formats/library-1.json", import.meta.url), "utf8"));
    const odd = [
      { id: "damaged", version: 1, files: 5 },
      { id: "newer", version: 2, files: "?" },
    ];
    await playground.addAsset("a.txt", [1]);
    await store(page, "attacca.library", "sketches", [fixture.sketch, ...odd]);
    await store(page, "attacca.library", "history", [fixture.history]);
    await store(page, "attacca.assets", "assets", [fixture.asset]);
    for (const [id, words] of [
      ["damaged", "is damaged"],
      ["newer", "newer version"],
    ]) {
      await page.evaluate(
        ([id, journal]) => {
          sessionStorage.setItem("attacca.open", JSON.stringify({ version: 1, sketchId: id }));
          localStorage.setItem("attacca.draft.unfinished", JSON.stringify(journal));
        },
        [id, fixture.journal],
      );
      await page.reload();
      await expect(notices(page)).toContainText(words);
      await playground.run("// Mine: goes on");
    }
    await button(page, "Open").click();
    await expect(titles(page)).toHaveText(["Mine", "Nuit", "Journal"]);
    await button(page, /^Nuit/).click();
    await expect.poll(() => playground.texts()).toEqual(["second"]);
    await page.getByRole("tab", { name: "Assets" }).click();
    await expect(page.getByText("Note.txt")).toBeVisible();
    await button(page, "History").click();
    await expect(page.getByLabel("Changes")).toContainText("+console.log('first');");
    expect(await store(page, "attacca.library", "sketches")).toEqual(expect.arrayContaining(odd));
  },
);

test("the library goes out as a zip and comes back in another browser, and loose source opens as a sketch", async ({
  page,
  playground,
  browser,
}) => {
  await playground.addAsset("kick.wav", beep(8800));
  await playground.run(`// Rouge: a wall.\n${RED}`);
  const text = 'console.log("é “€”");\n';
  const windows1252 = Buffer.from('console.log("\xe9 \x93\x80\x94");\r\n', "latin1");
  await importFiles(page, { name: "old piece.js", mimeType: "text/javascript", buffer: windows1252 });
  await expect.poll(() => source(page)).toBe(text);
  await expect.poll(() => playground.texts()).toEqual(["é “€”"]);
  await button(page, "Open").click();
  const zip = await download(page, button(page, "Download all"));

  const other = await browser.newPage({ baseURL: page.url() });
  await withoutEditor(other);
  await other.goto("");
  await importFiles(other, zip);
  await expect(notices(other)).toContainText("2 sketches were added");
  await button(other, "Open").click();
  await expect(titles(other)).toHaveText(["Rouge", "old piece"]);
  await button(other, /^Rouge/).click();
  await expect.poll(() => new Playground(other).pixel()).toBe("255,0,0");
  await other.close();
});

test("Share carries the title and small assets, names the rest, and its player works on a phone", async ({
  page,
  playground,
  browser,
}) => {
  await playground.addAsset("kick.wav", beep(8800));
  await playground.addAsset("long.wav", new Uint8Array(200_000));
  await playground.run(`// Rouge: a wall.\n${RED}`);
  await button(page, "Share").click();
  await expect(page.getByText("These assets did not fit: long.wav.")).toBeVisible();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await expect(page.getByText(`${link.length.toLocaleString("en")} characters`)).toBeVisible();
  const embed = await page.getByRole("textbox", { name: "Embed" }).inputValue();
  await button(page, "QR code").click();
  await expect(page.getByRole("img", { name: /QR code/ })).toBeVisible();

  const phone = await browser.newPage({
    viewport: { width: 360, height: 640 },
    isMobile: true,
    hasTouch: true,
  });
  await withoutEditor(phone);
  await phone.goto(/src="(.*?)"/.exec(embed)[1]);
  const pixel = () => new Playground(phone).pixel().catch(() => "");
  await expect.poll(pixel).toBe("255,0,0");
  await expect(phone).toHaveTitle("Rouge · Attacca");
  await button(phone, "Stop").tap();
  await button(phone, "Play").tap();
  await expect(button(phone, "Stop")).toBeVisible();
  await button(phone, "Full screen").tap();
  await expect.poll(() => phone.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await phone.getByRole("link", { name: "Open in the editor" }).click();
  await expect(phone.getByText("From a link")).toBeAttached();
  expect(await store(phone, "attacca.library", "sketches")).toEqual([]);

  // Edited, it is theirs, with its asset.
  await new Playground(phone).run(`${RED} // mine`);
  await expect.poll(async () => (await store(phone, "attacca.assets", "assets")).length).toBe(1);
  await phone.close();
});
