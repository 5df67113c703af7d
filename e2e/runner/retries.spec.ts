import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "@playwright/test";
import { realtime } from "../fixtures/realtime";
import { test } from "../fixtures/scratch";

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));

// A real stall would be seen by the samples too, so this test is itself in real time.
test("only a test in real time repeats, and only after the machine stalled", realtime(), ({ scratch }) => {
  test.skip(process.platform === "win32", "The samples stall by a POSIX signal.");
  const cli = fileURLToPath(import.meta.resolve("@playwright/test/cli"));
  const options = ["--config", beside("samples.config.ts"), "--output", scratch.root, "--reporter", "json"];
  // With that variable, the report would go to a file.
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_NAME: undefined };
  const { stdout } = spawnSync(process.execPath, [cli, "test", ...options], { encoding: "utf8", env });
  const tries = JSON.parse(stdout).suites[0].specs.map(({ title, tests }) => [
    title,
    tests.flatMap(({ results }) => results.map(({ status }) => status)),
  ]);
  expect(Object.fromEntries(tries)).toEqual({
    "fails in a stall, once": ["failed", "passed"],
    "fails in a stall, and then without one": ["failed", "failed"],
    "fails while its own thread is busy": ["failed"],
    "passes in a stall": ["passed"],
    "is not in real time, and fails in a stall": ["failed"],
    "has the tag, but would not run alone": ["failed"],
  });
});
