import { Scratch } from "../cli/testing/scratch";
import { test as base } from "./site";

/** Tests that have a temporary folder. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern
  scratch: async ({}, use) => {
    const scratch = new Scratch();
    await use(scratch);
    scratch.remove();
  },
});
