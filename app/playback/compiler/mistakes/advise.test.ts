import { transform } from "esbuild-wasm";
import { expect, test } from "vitest";
import { snippets } from "../../../../scripts/snippets.js";
import { compileFile } from "../compile-file";

// What stands in for an error is tested against real errors, in e2e/stepped/mistakes.spec.ts.
async function warningsOf(source) {
  const { module, problems } = await compileFile(source, transform);
  expect(problems).toBeUndefined();
  return module.advice.filter(({ isCertain }) => isCertain).map(({ line, message }) => `${line}: ${message}`);
}

const head = 'import { animatable, createVisualisation, keep, loop, pattern, song } from "attacca";\n';
const inSetup = (code) => `${head}createVisualisation.setup(({ onRender }) => { ${code} }).render();`;

test("no example, lesson or snippet gets a warning", async () => {
  const all = snippets();
  expect(all.length).toBeGreaterThan(100);
  for (const { name, source } of all) expect.soft(await warningsOf(source), name).toEqual([]);
});

test.each([
  inSetup(
    "onRender(({ circle }) => { const ball = { cx: 1, vx: 2 }; circle(ball); circle({ ...ball, radius: 1 }); });",
  ),
  inSetup("onRender(({ circle }) => { for (const circle of [console.log]) circle({ x: 1 }); });"),
  inSetup("onRender(({ circle }) => { circle = console.log; circle({ x: 1 }); });"),
  inSetup("onRender(({ rect: circle }) => circle({ x: 1, width: 1, height: 1, ['a' + 'b']: 1 }));"),
  inSetup("onRender(({ props: { circle } }) => circle({ x: 1 }));"),
  "const onRender = (draw) => draw({ circle: console.log }); onRender(({ circle }) => circle({ x: 1 }));",
  "const mine = { setup(f) {}, withRenderer(f) {} }; mine.withRenderer(({ circle }) => circle({ x: 1 }));",
  `${head}const loading = song("a.mid"); loading.then((tune) => tune.play()).catch(() => {}); (await loading).play();`,
  `${head}let tune = song("a.mid"); tune = await tune; tune.play();`,
  `${head}let tune = song("a.mid"); [tune] = await Promise.all([tune]); tune.play();`,
  `${head}const tune = song("a.mid"); for (const tune of [{}]) tune.duration; { const tune = {}; tune.notes; }`,
  `${head}const tune = await keep("t", () => song("a.mid")); tune.play();`,
  "const song = () => ({}); song().duration;",
  "async function load() {} const job = load(); job.label = 1; console.log(job.label, load.name);",
  "async function* notes() {} notes().next();",
  "function draw() { requestAnimationFrame(draw); } function setup() {} setup();",
  "export function draw() {}",
  `${head}pattern("c").query(0, 1); const kept = pattern("c");`,
  "const a = a.b(), f = () => f(); f().x; function g({ onRender }) { onRender(g); }",
  `const f0 = () => 0;${Array.from({ length: 5000 }, (_, i) => `const f${5000 - i} = () => f${4999 - i}();`).join("\n")}`,
])("correct sketch %# gets no warning", async (source) => {
  expect(await warningsOf(source)).toEqual([]);
});

test.each([
  inSetup("onRender((frame) => frame.circle({ colour: 1 }));"),
  inSetup("onRender((frame) => { const { circle: dot } = frame; dot({ colour: 1 }); });"),
  inSetup("function sun({ circle }) { circle({ colour: 1 }); } onRender(sun);"),
  `${head}const sun = ({ circle }) => circle({ colour: 1 }); animatable().attack().withRenderer(sun);`,
  'import * as A from "liminalis";\nA.createVisualisation.withState({}).setup((s) => s.onRender((f) => f.circle({ colour: 1 })));',
])("a drawing function is known however it is taken: %#", async (source) => {
  expect(await warningsOf(source)).toEqual(['2: circle has no option "colour". Write fillStyle instead.']);
});
