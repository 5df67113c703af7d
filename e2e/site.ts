import { test as base } from "@playwright/test";
import { serve } from "../scripts/serve.js";

/** Tests of the production build, served on a free port. `SITE` names another folder than `dist`. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const server = await serve(process.env.SITE ?? "dist", 0);
      await use(server.url);
      server.close();
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
});
