// The manual's pictures of the playground itself. Each scene does what its page tells the reader to do.
import { readFileSync } from "node:fs";
import type { Locator, Page } from "@playwright/test";
import type { Camera } from "./camera.js";
import { openPlayground, play } from "./stage.js";

/** It gets a first visit to the playground and the code above its picture, and gives a screenshot. */
type Scene = (page: Page, code: string) => Promise<Buffer>;

const WINDOW = { width: 1280, height: 760 };
const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
/** The welcome sketch needs this long to fill the stage. */
const RIPPLES_MS = 4000;
const WELCOME = readFileSync("examples/welcome.ts", "utf8");

/** Runs in the page. A headless browser refuses MIDI; this one allows it, and has nothing plugged in. */
function allowMidi(): void {
  const access = Object.assign(new EventTarget(), { inputs: new Map(), outputs: new Map() });
  Object.assign(Navigator.prototype, { requestMIDIAccess: async () => access });
}

const press = (page: Page, name: string | RegExp): Promise<void> =>
  page.getByRole("button", { name, exact: true }).first().click();
const region = (page: Page, name: string): Locator => page.getByRole("region", { name, exact: true });
const run = (page: Page, source: string): Promise<unknown> =>
  page.evaluate((source) => window.attacca.run(source), source);

/** Takes the window or a part of it, once the pointer is out of the way and menus have slid in. */
async function shoot(page: Page, part?: Locator, waitMs = 1000): Promise<Buffer> {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(waitMs);
  return (part ?? page).screenshot();
}

async function shootMenu(page: Page, name: string): Promise<Buffer> {
  await press(page, name);
  return shoot(page, page.getByRole("dialog", { name }), 2000);
}

async function openPanel(page: Page, name: string): Promise<Locator> {
  await page.getByRole("tab", { name }).click();
  return region(page, "Panels");
}

/** Waits until the menu says that the offline copy is made. */
async function openOptions(page: Page): Promise<Locator> {
  await press(page, "Options");
  await page.getByRole("button", { name: /^Fetch everything/ }).waitFor();
  return page.getByRole("dialog", { name: "Options" });
}

/** Takes the editor in a window so low that it shows only a few lines. */
async function shootCode(page: Page, height: number, waitMs?: number): Promise<Buffer> {
  await page.setViewportSize({ ...WINDOW, height });
  return shoot(page, region(page, "Code"), waitMs);
}

const WITH_EDITOR: Record<string, Scene> = {
  playground: (page) => shoot(page, undefined, RIPPLES_MS),
  phone: (page) => shoot(page, undefined, RIPPLES_MS),
  offline: async (page) => shoot(page, await openOptions(page)),
  "lit-steps": (page) => shootCode(page, 400),

  async lesson(page) {
    await press(page, "Learn");
    await press(page, /Shapes/);
    return shoot(page, undefined, 3000);
  },

  async workshop(page, markdown) {
    await press(page, "Open");
    const choosing = page.waitForEvent("filechooser");
    await press(page, "Import…");
    const chooser = await choosing;
    await chooser.setFiles({ name: "beats.md", mimeType: "text/markdown", buffer: Buffer.from(markdown) });
    await page.getByRole("heading", { name: "A first beat" }).waitFor();
    return shoot(page, undefined, 3000);
  },

  async state(page, code) {
    await play(page, code, { seconds: 2 });
    await run(page, code.replace("return 3", "return 8"));
    await openPanel(page, "State");
    return shoot(page);
  },

  async "hidden-edit"(page) {
    const cache = `const sizes = new Map<number, number>();

function sizeOf(note: number) {
  if (!sizes.has(note)) sizes.set(note, note * 2);
  return sizes.get(note);
}
setTimeout(() => sizeOf(60));
`;
    await play(page, cache, { seconds: 1 });
    await run(page, cache.replace("* 2", "* 3"));
    return shootCode(page, 340, 2000);
  },

  async suggestions(page) {
    await play(page, 'const tune = run(8).scale("c4 major");\nloop(tune);', { seconds: 1 });
    await page.setViewportSize({ ...WINDOW, height: 400 });
    await page.getByText('"c4 major"').dblclick({ position: { x: 60, y: 8 } });
    await page.keyboard.type("min", { delay: 100 });
    await page.locator(".suggest-widget.visible").waitFor();
    return shoot(page, region(page, "Code"));
  },

  async slider(page, code) {
    await play(page, code, { seconds: 1 });
    return shootCode(page, 260);
  },

  async mistake(page) {
    await run(page, WELCOME.replace("tempo(112)", "temop(112)"));
    return shootCode(page, 340, 2000);
  },

  async "performance-mode"(page) {
    await press(page, "Perform");
    await press(page, /^Performance mode/);
    await page.waitForTimeout(RIPPLES_MS);
    await page.getByRole("button", { name: "Show the controls" }).hover();
    await page.waitForTimeout(1000);
    return page.screenshot();
  },

  async "light-theme"(page) {
    await openOptions(page);
    await page.getByRole("radio", { name: "Light" }).check();
    return shoot(page, undefined, RIPPLES_MS);
  },
};

const WITHOUT_EDITOR: Record<string, Scene> = {
  gallery: (page) => shootMenu(page, "Open"),
  share: (page) => shootMenu(page, "Share"),
  export: (page) => shootMenu(page, "Export"),
  "midi-panel": async (page) => shoot(page, await openPanel(page, "MIDI")),
  mixer: async (page) => shoot(page, await openPanel(page, "Mixer")),

  async assets(page) {
    const panel = await openPanel(page, "Assets");
    const sizes = { "logo.png": 18, "tides.csv": 4, "kick/1.wav": 42, "kick/2.wav": 57, "kick/3.wav": 39 };
    const files = Object.entries(sizes).map(([name, kilobytes]) => ({
      name,
      mimeType: "",
      buffer: Buffer.alloc(1024 * kilobytes),
    }));
    await panel.locator("input[multiple]").setInputFiles(files);
    return shoot(page, panel);
  },

  async microphone(page, code) {
    void run(page, code).catch(() => undefined);
    const allow = page.getByRole("button", { name: "Allow the microphone" });
    return shoot(page, allow.locator(".."));
  },

  async reference(page) {
    await page.keyboard.press("Shift+F1");
    await page.getByLabel("Search the reference").fill("loop");
    await page.keyboard.press("Enter");
    await page.getByRole("article").waitFor();
    return shoot(page, region(page, "Learn"));
  },

  async history(page) {
    const faster = WELCOME.replace("hh*8", "hh*16");
    await run(page, faster);
    await run(page, faster.replace("a3 minor", "a3 dorian"));
    return shootMenu(page, "History");
  },

  async "docked-piano"(page) {
    await press(page, "Piano");
    await page.waitForTimeout(RIPPLES_MS);
    for (const key of ["a", "d", "g"]) await page.keyboard.down(key);
    return shoot(page, region(page, "Stage"), 400);
  },

  async "set-list"(page) {
    const panel = await openPanel(page, "Set list");
    for (const label of ["Techno", "Night drive", "Comets"]) {
      await page.getByLabel("Sketch to add").selectOption({ label });
      await press(page, "Add");
    }
    await panel.getByRole("button", { name: /^(Next )?Techno/ }).click();
    return shoot(page, panel, 5000);
  },

  async health(page) {
    await press(page, "Perform");
    await press(page, /^Health read-out/);
    await page.keyboard.press("Escape");
    await press(page, "Restart");
    await page.waitForTimeout(RIPPLES_MS);
    await press(page, "Run");
    return shoot(page, region(page, "Stage"), 2000);
  },

  async palette(page) {
    await page.keyboard.press("ControlOrMeta+k");
    await page.getByRole("combobox", { name: "Command" }).fill("theme");
    return shoot(page, page.getByRole("dialog", { name: "Command palette" }));
  },
};

/** Gives nothing if there is no scene of that name. */
export async function shootScene(camera: Camera, name: string, code: string): Promise<Buffer | undefined> {
  const scene = WITH_EDITOR[name] ?? WITHOUT_EDITOR[name];
  if (!scene) return undefined;
  const hasEditor = name in WITH_EDITOR;
  const page = await camera.newPage({
    viewport: WINDOW,
    ...(name === "phone" && PHONE),
    // The Options menu shows the state of the offline copy, which is slow to make.
    serviceWorkers: ["light-theme", "offline"].includes(name) ? "allow" : "block",
    permissions: ["clipboard-write"],
  });
  await page.addInitScript(allowMidi);
  await openPlayground(page, { hasEditor });
  return scene(page, code);
}
