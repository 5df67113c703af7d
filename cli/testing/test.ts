import { test as base } from "vitest";
import { Scratch } from "./scratch";

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  scratch: async ({}, use) => {
    const scratch = new Scratch();
    await use(scratch);
    scratch.remove();
  },
});
