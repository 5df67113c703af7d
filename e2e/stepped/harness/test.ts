import { test as base } from "@playwright/test";
import { DEFAULT_KEYBOARD } from "../../../runtime/keys/keyboard-settings";
import { serveFrame } from "./frame-server";
import { largeFileAsBase64 } from "./large-files";
import { SteppedPlayground } from "./stepped-playground";

const portsOf = (names, type) =>
  names.map((name) => ({ id: `${type}-${name}`, type, name, manufacturer: "Test", version: "1" }));

/** Tests of the sandbox in stepped time. They need no build, and each gets a fresh sandbox. */
export const test = base.extend<{ playground: SteppedPlayground }>({
  /** In CSS pixels. */
  stageSize: [{ width: 640, height: 480 }, { option: true }],
  /** The names of the MIDI ports, as `{ inputs, outputs }`. */
  midi: [{}, { option: true }],

  // Otherwise each page without an origin starts a process of its own.
  launchOptions: [
    ({ launchOptions }, use) =>
      use({ ...launchOptions, args: [...launchOptions.args, "--disable-site-isolation-trials"] }),
    { scope: "worker" },
  ],
  // A new tab would cost more than most tests do.
  tab: [
    async ({ browser }, use) => {
      const server = await serveFrame();
      const page = await browser.newPage();
      await page.exposeFunction("downloadAsBase64", largeFileAsBase64);
      await use({ page, url: server.url });
      await page.close();
      server.close();
    },
    { scope: "worker" },
  ],
  page: ({ playground }, use) => use(playground.page),
  playground: async ({ tab: { page, url }, stageSize, midi: { inputs = [], outputs = [] } }, use) => {
    await page.mouse.up();
    await page.setViewportSize(stageSize);
    await page.goto(url);
    const playground = new SteppedPlayground(page);
    const ports = [...portsOf(inputs, "input"), ...portsOf(outputs, "output")];
    await playground.send("setPorts", { access: "granted", ports });
    await playground.send("setLiveNotes", { keyboard: DEFAULT_KEYBOARD, sounded: ["keyboard", "piano"] });
    await playground.stepFrames(1);
    await use(playground);
  },
});
