import { expect } from "@playwright/test";
import { coloursShown } from "../fixtures/layers";
import { test } from "./harness/test";

const HEAD = `import { createVisualisation, threeLayer } from "attacca"; import * as THREE from "three";
const { scene, camera, renderer } = threeLayer(); const lime = new THREE.MeshBasicMaterial({ color: "lime", side: THREE.DoubleSide });\n`;
const addon = (path) => `import { ${path.split("/")[1]} } from "three/addons/${path}.js";`;
const paint = `(model) => { model.traverse((each) => (each.material = lime)); scene.add(model); }`;
const json = (value) => Buffer.from(JSON.stringify(value));

test.use({ stageSize: { width: 160, height: 120 } });

test("models, fonts, text, lines and noise are there in a run's first frame", async ({
  page,
  playground,
}) => {
  await playground.addAsset(
    "ship/hull.bin",
    Buffer.from(Float32Array.of(-2, -2, 0, 2, -2, 0, 0, 2, 0).buffer),
  );
  await playground.addAsset(
    "ship/ship.gltf",
    json({
      asset: { version: "2.0" },
      scene: 0,
      scenes: [{ nodes: [0] }],
      nodes: [{ mesh: 0 }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0 } }] }],
      accessors: [
        { bufferView: 0, componentType: 5126, count: 3, type: "VEC3", min: [-2, -2, 0], max: [2, 2, 0] },
      ],
      bufferViews: [{ buffer: 0, byteLength: 36 }],
      buffers: [{ uri: "hull.bin", byteLength: 36 }],
    }),
  );
  await playground.addAsset("sail.obj", Buffer.from("v -2 -2 0\nv 2 -2 0\nv 0 2 0\nf 1 2 3\n"));
  const glyphs = { A: { ha: 4, o: "m -2 -2 l 0 2 l 2 -2 l -2 -2" } };
  await playground.addAsset(
    "font.json",
    json({ glyphs, resolution: 1, boundingBox: { yMin: 0, yMax: 1 }, underlineThickness: 0 }),
  );

  for (const body of [
    `${addon("loaders/GLTFLoader")} new GLTFLoader().load("ship/ship.gltf", (gltf) => (${paint})(gltf.scene));`,
    `import { OBJLoader } from "three/examples/jsm/loaders/OBJLoader"; new OBJLoader().load("sail.obj", ${paint});`,
    `import { FontLoader, TextGeometry } from "three/addons";
      scene.add(new THREE.Mesh(new TextGeometry("A", { font: await new FontLoader().loadAsync("font.json"), size: 1, depth: 0.1 }), lime));`,
    `${["lines/Line2", "lines/LineGeometry", "lines/LineMaterial", "math/ImprovedNoise"].map(addon).join("")}
      const y = new ImprovedNoise().noise(0, 0, 0);
      scene.add(new Line2(new LineGeometry().setPositions([-3, y, 0, 3, y, 0]), new LineMaterial({ color: "lime", linewidth: 12 })));`,
  ]) {
    await playground.reset();
    await playground.run(HEAD + body);
    expect(
      await coloursShown(page, page, [
        [0.5, 0.5],
        [0.05, 0.05],
      ]),
      body,
    ).toEqual(["0,255,0", "255,255,255"]);
    expect(await playground.logs(), body).toEqual([]);
  }

  for (const [body, message] of [
    [`${addon("loaders/OBJLoader")} new OBJLoader().load("sails.obj", ${paint});`, 'Did you mean "sail.obj"'],
    [
      `${addon("control/OrbitControls")} new OrbitControls();`,
      'Did you mean "three/addons/controls/OrbitControls.js"',
    ],
    [`${addon("loaders/DRACOLoader")} new DRACOLoader();`, "does not come with Attacca"],
  ])
    expect((await playground.attempt(HEAD + body)).problems).toMatchObject([
      { line: 3, message: expect.stringContaining(message) },
    ]);
});

test("bloom glows around a shape, and an orbit outlasts an edit", async ({ page, playground }) => {
  const sketch = (strength) => `${HEAD}
    ${["controls/OrbitControls", ...["EffectComposer", "RenderPass", "UnrealBloomPass", "OutputPass"].map((name) => `postprocessing/${name}`)].map(addon).join("")}
    scene.background = new THREE.Color("black");
    scene.add(new THREE.Mesh(new THREE.SphereGeometry(1), lime));
    const controls = new OrbitControls(camera, renderer.domElement);
    const composer = new EffectComposer(renderer);
    for (const pass of [new RenderPass(scene, camera), new UnrealBloomPass(new THREE.Vector2(160, 120), ${strength}, 0.5, 0), new OutputPass()]) composer.addPass(pass);
    globalThis.angle = () => controls.getAzimuthalAngle();
    createVisualisation.setup(({ onRender }) => onRender(() => { controls.update(); composer.render(); })).render();`;
  const greenBeside = async () => Number((await coloursShown(page, page, [[0.62, 0.5]]))[0].split(",")[1]);
  await playground.run(sketch(0));
  expect(await greenBeside()).toBe(0);
  await page.mouse.move(80, 60);
  await page.mouse.down();
  await page.mouse.move(100, 60);
  await page.mouse.up();
  await playground.stepFrames(1);
  expect(await playground.ask("angle()")).toBeCloseTo(-Math.PI / 3);
  await playground.run(sketch(1));
  await playground.stepFrames(1);
  expect(await greenBeside()).toBeGreaterThan(60);
  expect(await playground.ask("angle()")).toBeCloseTo(-Math.PI / 3);
  expect(await playground.logs()).toEqual([]);
});
