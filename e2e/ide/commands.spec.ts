import { expect } from "@playwright/test";
import { expectAccessible } from "../fixtures/axe";
import { test } from "../fixtures/playground";

const dialog = (page, name) => page.getByRole("dialog", { name, exact: true });
const button = (page, name) => page.getByRole("button", { name, exact: true });
const chosen = (page) => dialog(page, "Command palette").getByRole("option", { selected: true });
const stage = (page) => page.locator("iframe[title=Stage]");

async function command(page, words) {
  await page.keyboard.press("ControlOrMeta+K");
  await expect(page.getByRole("combobox", { name: "Command" })).toBeFocused();
  await page.keyboard.type(words);
  await page.keyboard.press("Enter");
}

function store(page, shortcuts) {
  return page.evaluate((value) => {
    localStorage.setItem("attacca.preference.shortcuts", JSON.stringify({ version: 1, value }));
    dispatchEvent(new StorageEvent("storage"));
  }, shortcuts);
}

test("the palette opens from the stage, does what the buttons do, and gives the focus back", async ({
  page,
  playground,
}) => {
  await playground.run({
    "main.ts": `addEventListener("keydown", (event) => event.key === "F1" && console.log(event.defaultPrevented));`,
    "drums.ts": "// drums",
  });
  await stage(page).click();
  await page.keyboard.press("F1");
  await expect(page.getByRole("combobox", { name: "Command" })).toBeFocused();
  await expect.poll(() => playground.texts()).toEqual(["true"]);
  await expect(chosen(page)).toHaveText(/^Run\s+(Ctrl|Cmd)\+Enter/);
  await expectAccessible(page, "the palette");
  await page.keyboard.type("as you");
  await expect(chosen(page)).toHaveText(/Run as you type\s+Off/);
  await page.keyboard.press("Enter");
  await expect.poll(() => page.evaluate(() => document.activeElement.tagName)).toBe("IFRAME");

  await button(page, "Options").click();
  await page.getByRole("button", { name: "Commands" }).click();
  await expect(chosen(page)).toHaveText(/Run as you type\s+On\s+Recent/);
  await chosen(page).click();
  await expect(button(page, "Options")).toBeFocused();

  for (const [words, control] of [
    ["set the tempo", page.getByRole("spinbutton", { name: "Tempo" })],
    ["mixer panel", page.getByRole("tab", { name: "Mixer", selected: true })],
    ["add a file", page.getByRole("textbox", { name: "File name" })],
    ["go drums", page.getByRole("textbox", { name: "Code" })],
    ["rename this file", page.getByRole("textbox", { name: "File name" })],
    ["focus stage", page.getByRole("region", { name: "Stage" })],
  ]) {
    await command(page, words);
    await expect(control, words).toBeFocused();
  }
  await page.keyboard.press("F6");
  await expect(page.getByRole("tab", { name: "Mixer" })).toBeFocused();
  await stage(page).click();
  // The page learns of the frame's focus a moment later.
  await expect.poll(() => page.evaluate(() => document.activeElement.tagName)).toBe("IFRAME");
  for (const name of ["Open", "History", "Share", "Export", "Options", "MIDI"]) {
    await command(page, name === "MIDI" ? "midi devices" : name);
    await expect(page.getByRole("dialog", { name })).toBeVisible();
  }
  for (const volume of ["0", "1"]) {
    await command(page, "mute");
    await expect(page.getByRole("slider", { name: "Volume" })).toHaveValue(volume);
  }
  await command(page, "piano under");
  await expect(button(page, "Piano")).toHaveAttribute("aria-pressed", "true");
  const download = page.waitForEvent("download");
  await command(page, "png");
  expect((await download).suggestedFilename()).toMatch(/\.png$/);
  await command(page, "delete this file");
  await expect(page.getByRole("tab", { name: "drums.ts" })).toBeHidden();

  await page.keyboard.press("F4");
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  await command(page, "share");
  await expect(dialog(page, "Share")).toBeVisible();
  await command(page, "focus code");
  await expect(page.getByRole("textbox", { name: "Code" })).toBeFocused();
  await expect(page.getByRole("region", { name: "Performance" })).toBeAttached();
  await command(page, "console panel");
  await expect(page.getByRole("tab", { name: "Console" })).toBeFocused();

  await command(page, "new sketch");
  await expect(page.getByRole("textbox", { name: "Code" })).toHaveValue(/circle/);
  await page.keyboard.press("F1");
  await page.keyboard.type("open untitled");
  await expect(chosen(page)).toHaveText(/Open Untitled\s+Your sketch/);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("textbox", { name: "Code" })).toHaveValue(/defaultPrevented/);
});

test("keys are rebound, refused and taken over, and the player has them too", async ({
  page,
  playground,
}) => {
  await playground.run(`console.log("ran");`);
  await command(page, "shortcuts");
  const shortcuts = dialog(page, "Keyboard shortcuts");
  await button(page, "Add keys for Run").click();
  await page.keyboard.press("ControlOrMeta+V");
  await expect(shortcuts).toContainText("+V is needed to cut, copy or paste.");
  await page.keyboard.press("F1");
  await expect(shortcuts).toContainText('F1 is for "Command palette".');
  await expectAccessible(page, "the shortcuts");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(button(page, "Add keys for Run")).toBeFocused();
  await page.getByRole("button", { name: /^Remove \w+\+Enter from Run$/ }).click();
  await button(page, "Reset all").click();
  await expect(button(page, "Remove F1 from Command palette")).toBeAttached();
  await button(page, "Undo").click();
  await button(page, "Add keys for Stop all sound").click();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Enter");
  await page.keyboard.press("F9");
  await page.keyboard.press("Escape");
  await expect(shortcuts).toBeHidden();

  await expect(button(page, "Run")).toHaveAttribute("title", "Run (F1)");
  await stage(page).click();
  await page.keyboard.press("F9");
  await expect(page.getByRole("status", { name: "Run state" })).toContainText("Stopped");

  await page.goto("?view=player");
  await expect(button(page, "Stop")).toBeVisible();
  await page.keyboard.press("F9");
  await expect(button(page, "Play")).toBeVisible();
  await page.keyboard.press("F1");
  await expect(button(page, "Stop")).toBeVisible();
});

test("a sketch that forges keys can neither download nor delete, nor type into the palette", async ({
  page,
  playground,
}) => {
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  await store(page, { download: ["F7"], "delete-file": ["F8"] });
  await playground.run({
    "main.ts": `const post = MessagePort.prototype.postMessage;
      MessagePort.prototype.postMessage = function (...all) {
        if (all[0]?.type === "RAW") globalThis.forge = (key) => post.call(this, { kind: "key", key: { type: "keydown", code: key, key,
          repeat: false, ctrlKey: false, metaKey: false, shiftKey: false, altKey: false, inTextField: false } });
        return post.apply(this, all);
      };`,
    "other.ts": "",
  });
  await page.getByRole("tab", { name: "other.ts" }).click();
  await stage(page).click();
  await playground.ask(`["F7", "F7", "F8", "F1", "m", "u", "Enter"].forEach((key) => forge(key))`);
  await expect(page.getByRole("combobox", { name: "Command" })).toBeFocused();
  await playground.ask(`["m", "u", "Enter"].forEach((key) => forge(key))`);
  await expect(page.getByRole("combobox", { name: "Command" })).toHaveValue("");
  await page.keyboard.press("Escape");
  await expect(button(page, "Do it")).toHaveCount(2);
  await expect(page.getByRole("tab", { name: "other.ts" })).toBeVisible();
  expect(downloads).toEqual([]);
  await button(page, "Do it").first().click();
  await expect.poll(() => downloads.length).toBe(1);

  await page.evaluate(() => (location.hash = "code=console.log('linked')"));
  await expect.poll(() => playground.texts()).toEqual(["linked"]);
  await stage(page).click();
  await page.keyboard.press("Alt+PageDown");
  await expect(page.getByRole("region", { name: "Notices" })).toContainText('keys of "Next sketch');
});

test.describe("in Monaco", () => {
  test.use({ editor: true });

  test("Vim keys are fetched when asked for, and last through files, sketches and a reload", async ({
    page,
    playground,
  }) => {
    const errors = [];
    page.on("pageerror", ({ message }) => errors.push(message));
    const type = (keys) => page.keyboard.type(keys);
    const file = (name = "main.ts") => page.evaluate((name) => window.attacca.files()[name], name);
    const line = page.getByRole("group", { name: "Vim" });
    const hasVim = () =>
      page.evaluate(() => performance.getEntries().some(({ name }) => /\/vim-/.test(name)));
    await playground.run({ "main.ts": "// gone\nconsole.log( 1 );", "a.ts": "/*\n * a\n */" });
    await page.locator(".monaco-editor .view-lines").click({ timeout: 60_000 });
    await command(page, "format");
    await expect.poll(file, { timeout: 60_000 }).toBe("// gone\nconsole.log(1);");
    expect(await hasVim()).toBe(false);

    await command(page, "vim");
    await expect(line).toContainText("NORMAL");
    expect(await hasVim()).toBe(true);
    await type("ggddf1r2:w\n");
    await expect.poll(() => playground.texts()).toEqual(["1", "2"]);
    await type("s3");
    await expect(line).toContainText("INSERT");
    await page.keyboard.press("ControlOrMeta+Enter");
    await expect.poll(() => playground.texts()).toEqual(["1", "2", "3"]);
    await page.keyboard.press("Escape");
    await page.keyboard.press("Escape");
    await type("v");
    await expect(line).toContainText("VISUAL");

    await command(page, "go a.ts");
    await expect(line).toContainText("NORMAL");
    await type("j>>$r");
    // As Windows reports AltGr+Q on a German keyboard.
    const keys = await page.context().newCDPSession(page);
    const at = { modifiers: 3, key: "@", code: "KeyQ", windowsVirtualKeyCode: 81 };
    for (const type of ["keyDown", "keyUp"]) await keys.send("Input.dispatchKeyEvent", { type, ...at });
    await expect.poll(() => file("a.ts")).toBe("/*\n   * @\n */");
    await type(":");
    await expectAccessible(page, "Vim's prompt");
    await type("q\n");
    await expect(page.getByRole("region", { name: "Stage" })).toBeFocused();

    await command(page, "new sketch");
    await type("ggdG");
    await expect.poll(file).toBe("");
    await page.reload();
    await expect(line).toContainText("NORMAL", { timeout: 60_000 });
    await button(page, "Options").click();
    await page.getByRole("switch", { name: "Vim keys" }).uncheck();
    await expect(page.getByRole("switch", { name: "Vim keys" })).toBeFocused();
    await command(page, "focus code");
    await type("12");
    await page.keyboard.press("Escape");
    await expect(page.getByRole("region", { name: "Stage" })).toBeFocused();
    expect([await file(), errors]).toEqual(["12", []]);
  });
});
