import { test as base } from "@playwright/test";
import { OWN_PROCESSES } from "../../../scripts/chromium.js";
import { serveFrame } from "./frame-server";
import { SteppedPlayground } from "./stepped-playground";

/** Tests of the sandbox in stepped time. They need no build, and each gets a fresh sandbox. */
export const test = base.extend<{ playground: SteppedPlayground }>({
  /** In CSS pixels. */
  stageSize: [{ width: 640, height: 480 }, { option: true }],
  /** The names of the MIDI ports, as `{ inputs, outputs }`. */
  midi: [{}, { option: true }],
  /** `{ minutes, sampleRate }`, by default an export's 20 and 48,000. Each sample takes four bytes until the end. */
  audio: [{}, { option: true }],

  // Otherwise each page without an origin starts a process of its own.
  launchOptions: [
    ({ launchOptions }, use) => {
      const args = launchOptions.args.filter((each) => each !== OWN_PROCESSES);
      return use({ ...launchOptions, args: [...args, "--disable-site-isolation-trials"] });
    },
    { scope: "worker" },
  ],
  // A new tab would cost more than most tests do.
  tab: [
    async ({ browser }, use) => {
      const server = await serveFrame();
      const page = await browser.newPage();
      await use({ page, url: server.url });
      await page.close();
      server.close();
    },
    { scope: "worker" },
  ],
  page: ({ playground }, use) => use(playground.page),
  playground: async ({ tab: { page, url }, stageSize, midi, audio }, use) => {
    await page.mouse.up();
    await page.setViewportSize(stageSize);
    const playground = new SteppedPlayground(page, `${url}?audio=${JSON.stringify(audio)}`, midi);
    await playground.open();
    await use(playground);
  },
});
