import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { KeptResources } from "../../sandbox/ownership/kept";
import { evaluate } from "../../sandbox/testing/evaluate";
import * as attacca from "../patterns/api";
import { hitsOf, toPattern } from "../patterns/playing";
import { textForChance, textForKeep, uncounted } from "./function-text";
import release from "./vectors/release-0.1.json";

// The vectors were recorded from version 0.1's own compiler, linker and patterns.
const ADVICE =
  "Mend the code, and never record the vectors again. runtime/identity/function-text.ts says what a compiler must keep.";

const PATTERN_HEADER = `import { out } from "test";
import { alternate, arrange, noise, pattern, rand, sequence, sine, stack } from "attacca";
const steps = pattern("0 1 2 3 4 5 6 7");`;

const RANDOM_SKETCH = `import { out } from "test";
const draw = () => Math.random();
out.push(Math.random(), draw());
for (let i = 0; i < 2; i++) out.push(Math.random());
out.push(draw());`;

async function outputOf(files, options) {
  const { out, problem } = await evaluate(files, 0, options);
  expect(problem).toBeUndefined();
  return out;
}

/** The first two bars as `value@eighth`. */
function eventsOf(source, seed) {
  const rounded = (value) => (typeof value === "number" ? Number(value.toFixed(6)) : value);
  return hitsOf(toPattern(source), new Fraction(0), new Fraction(2), seed)
    .map(({ value, time }) => `${rounded(value)}@${time.mul(8).toFraction()}`)
    .join(" ");
}

describe("a link made with version 0.1", () => {
  test.each(release.patterns)("plays the same notes: $name", async ({ code, files, events }) => {
    const main = `${PATTERN_HEADER}\n${code}\nout.push(played);`;
    const [played] = await outputOf({ "main.ts": main, ...files }, { libraries: { attacca: () => attacca } });
    const found = Object.keys(events).map((seed) => [seed, eventsOf(played, Number(seed))]);
    expect(Object.fromEntries(found), `Old links would play other notes. ${ADVICE}`).toEqual(events);
  });

  test.each(release.random)("draws the same Math.random from seed $seed", async ({ seed, numbers }) => {
    const found = await outputOf(RANDOM_SKETCH, { seed });
    expect(found, `Old links would draw other pictures. ${ADVICE}`).toEqual(numbers);
  });
});

describe("keep builds anew after the same edits as in version 0.1", () => {
  test.each(release.keep)("$edit: $rebuilds", async ({ before, after, files, rebuilds }) => {
    const guard = { within: (_, create) => create() };
    const kept = new KeptResources({ guard, sound: { createSound: () => ({}) } });
    let builds = 0;
    for (const code of [before, after]) {
      const run = { settingUp: true, sound: {} };
      const library = { keep: (name, create) => kept.ask(run, name, create), make: () => ++builds };
      const main = `import { keep, make } from "test";\n${code}`;
      await outputOf({ "main.ts": main, ...files }, { libraries: { test: () => library } });
    }
    const broken = rebuilds ? "keep would ignore this edit." : "This edit would restart a kept sound.";
    expect(builds, `${broken} ${ADVICE}`).toBe(rebuilds ? 2 : 1);
  });
});

test("uncounted code runs, and changes neither text", () => {
  const compiled = (body) => new Function("double", body);
  const plain = compiled("return 1 + 2;");
  const hooked = compiled(`return ${uncounted("double(\n")}1${uncounted(")")} + 2;`);
  expect(hooked((value) => 2 * value)).toBe(4);
  expect(textForChance(hooked)).toBe(textForChance(plain));
  expect(textForKeep(hooked)).toBe(textForKeep(plain));
});
