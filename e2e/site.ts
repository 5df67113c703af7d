import { test as base } from "@playwright/test";
import { serve } from "../cli/serve.js";

/** The production build's folder. */
export const SITE = process.env.SITE ?? "dist";

/** Tests of the production build, served on a free port. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await serve(SITE);
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
});

/** The main file of the open sketch. */
export const codeOf = (page) => page.evaluate(() => window.attacca.files()["main.ts"]);
