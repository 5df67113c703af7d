import config from "../../playwright.config";

/** The suite's own projects, run over the samples instead of the specs. */
export default { ...config, testDir: ".", testMatch: "samples.ts", workers: 1 };
