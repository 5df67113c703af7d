import { expect } from "@playwright/test";
import { coloursShown, IMPORTS } from "../fixtures/layers";
import { BLACK, BLUE, LIME, RED, WHITE } from "../fixtures/views";
import { test } from "./harness/test";

test.use({ stageSize: { width: 240, height: 200 } });

const [DOWN, UP] = [
  [0x90, 60, 100],
  [0x80, 60, 0],
];

const seen = (page, ...places) => coloursShown(page, page, places.length > 0 ? places : [[0.5, 0.5]]);

/** Counts the contexts that the sandbox makes, and the GPU's objects that it has not deleted. */
function watchGpu({ frame }) {
  return frame.evaluate(() => {
    const contexts = (window.contexts = new Set());
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      if (kind === "webgl2" && window.refuseWebGl) return null;
      const context = getContext.call(this, kind, ...rest);
      if (kind === "webgl2") contexts.add(context);
      return context;
    };
    const gl = WebGL2RenderingContext.prototype;
    const live = {};
    window.programsMade = 0;
    for (const kind of [
      "Buffer",
      "Texture",
      "Program",
      "Shader",
      "VertexArray",
      "Framebuffer",
      "Renderbuffer",
    ]) {
      const [create, remove] = [gl[`create${kind}`], gl[`delete${kind}`]];
      live[kind] = new Set();
      gl[`create${kind}`] = function (...args) {
        const object = create.apply(this, args);
        live[kind].add(object);
        if (kind === "Program") window.programsMade++;
        return object;
      };
      gl[`delete${kind}`] = function (object) {
        live[kind].delete(object);
        remove.call(this, object);
      };
    }
    window.gpu = () => ({
      contexts: contexts.size,
      elements: document.querySelectorAll("body *").length,
      ...Object.fromEntries(Object.entries(live).map(([kind, { size }]) => [kind, size])),
    });
  });
}
const gpu = ({ frame }) => frame.evaluate(() => window.gpu());

test.describe("layers", { tag: "@quick" }, () => {
  test("a layer is hidden in set-up, whole at the swap, and untouched by a run that fails", async ({
    page,
    playground,
  }) => {
    const sketch = (color, rest = "") => `${IMPORTS}
      const { scene, camera, renderer } = threeLayer();
      renderer.setClearColor("${color}"); renderer.render(scene, camera);
      const dot = d3.select(svgLayer().svg).append("rect").attr("width", "20%").attr("height", "100%").attr("fill", "${color}");
      globalThis.measured = dot.node().getBBox().width; ${rest}`;
    const both = () => seen(page, [0.1, 0.5], [0.5, 0.5]);
    await playground.run(sketch("red"));
    expect(await playground.peek("measured")).toBeGreaterThan(0);

    const slow = await playground.start(
      sketch(
        "lime",
        `await new Promise((go) => (globalThis.go = go)); draw(() => { throw new Error("late"); });`,
      ),
    );
    await playground.poll(() => playground.ask("typeof go")).toBe("function");
    expect(await both()).toEqual([RED, RED]);
    await playground.frame.evaluate(() => window.go());
    expect((await slow.outcome()).problems).toMatchObject([{ message: expect.stringContaining("late") }]);
    const shader = `scene.add(new THREE.Mesh(new THREE.PlaneGeometry(), new THREE.ShaderMaterial({ fragmentShader: "void main() { gl_FragColor = nope; }" })));`;
    for (const attempt of [1, 2]) {
      const { problems } = await playground.attempt(sketch("lime", shader));
      expect(problems[0]?.message, `attempt ${attempt}`).toMatch(
        /shader does not compile.*gl_FragColor = nope/,
      );
    }
    expect(await both()).toEqual([RED, RED]);

    await playground.frame.evaluate(() => {
      window.shown = new Set();
      requestAnimationFrame(function look() {
        const visible = [...document.querySelectorAll("[data-attacca-layer]")].filter((each) =>
          each.checkVisibility({ visibilityProperty: true }),
        );
        window.shown.add(
          visible
            .map(
              (each) =>
                each.getContext?.("2d").getImageData(9, 9, 1, 1).data.join() ??
                each.firstChild.getAttribute("fill"),
            )
            .join(" "),
        );
        requestAnimationFrame(look);
      });
    });
    await playground.stepFrames(1);
    await playground.run(sketch("blue"), { at: "bar" });
    expect(await both()).toEqual([BLUE, BLUE]);
    await playground.stepFrames(1);
    expect(await playground.frame.evaluate(() => [...window.shown])).toEqual([
      "255,0,0,255 red",
      "0,0,255,255 blue",
    ]);
  });

  test("what a note made lasts through a swap and its release, and is then freed", async ({
    page,
    playground,
  }) => {
    await watchGpu(playground);
    const sketch = `${IMPORTS}
      threeLayer().forEachNote(({ group, onRender }) => {
        const mesh = square("red"); group.add(mesh);
        onRender(({ status }) => status === "releasing" && mesh.material.color.set("blue"));
      }, { release: 2000 });
      svgLayer().forEachNote(({ group, note, onRelease }) => {
        const label = d3.select(group).append("text").text(note);
        onRelease(() => label.text("over"));
      }, { release: 2000 });
      draw(({ background }) => background({ color: "black" }));`;
    const labels = playground.frame.locator("svg text");
    await playground.run(sketch);
    const before = await gpu(playground);
    await playground.midi(DOWN);
    await playground.poll(() => seen(page)).toEqual([RED]);
    await playground.attempt(`${sketch} draw(() => { throw new Error("refused"); });`);
    await playground.run(sketch);
    expect(await seen(page)).toEqual([RED]);
    await expect(labels).toHaveText(["C4"]);
    await playground.midi(UP);
    await playground.poll(() => labels.allTextContents()).toEqual(["over"]);
    await playground.poll(() => seen(page)).toEqual([BLUE]);
    await playground.stall(2);
    await playground.poll(() => labels.count()).toBe(0);
    expect(await seen(page)).toEqual([BLACK]);
    expect(await gpu(playground)).toEqual({ ...before, Program: 1 });

    await playground.midi(DOWN);
    await playground.poll(() => seen(page)).toEqual([RED]);
    expect(await playground.peek("programsMade")).toBe(1);
    await playground.reset();
    expect(await gpu(playground)).toMatchObject({ Buffer: 0, elements: 1 });
  });

  test("a renderer of the sketch's own runs on animation frames, and a kept one outlives its run", async ({
    page,
    playground,
  }) => {
    const show = `const renderer = new THREE.WebGLRenderer(); renderer.setPixelRatio(2); renderer.setSize(innerWidth, innerHeight);
      document.body.append(renderer.domElement); const scene = new THREE.Scene(), camera = new THREE.PerspectiveCamera();
      const mesh = square("red").translateZ(-5); scene.add(mesh);`;
    await playground.run(`${IMPORTS} ${show}
      requestAnimationFrame(function frame() { requestAnimationFrame(frame); renderer.render(scene, camera); });`);
    await playground.stepFrames(1);
    expect(await seen(page, [0.5, 0.5], [0.95, 0.95])).toEqual([RED, BLACK]);
    for (const [colour, expected] of [
      ["lime", LIME],
      ["blue", BLUE],
    ]) {
      await playground.run(`${IMPORTS}
        keep("3d", () => { ${show} renderer.setAnimationLoop(() => renderer.render(scene, camera)); return mesh; }).material.color.set("${colour}");`);
      await playground.poll(() => seen(page)).toEqual([expected]);
    }
    expect(await playground.logs()).toEqual([]);
  });

  test("where shaders compile in the background, the previous run plays on until they have", async ({
    page,
    playground,
  }) => {
    await playground.frame.evaluate(() => {
      const gl = WebGL2RenderingContext.prototype;
      const { getExtension, getProgramParameter } = gl;
      const COMPLETION_STATUS_KHR = 0x91b1;
      gl.getExtension = function (name) {
        return name === "KHR_parallel_shader_compile"
          ? { COMPLETION_STATUS_KHR }
          : getExtension.call(this, name);
      };
      gl.getProgramParameter = function (program, name) {
        if (name !== COMPLETION_STATUS_KHR) return getProgramParameter.call(this, program, name);
        window.asked = true;
        return window.compiled === true;
      };
    });
    await playground.run(`${IMPORTS} draw(({ background }) => background({ color: "blue" }));`);
    const running = await playground.start(`${IMPORTS} threeLayer().scene.add(square("red"));`);
    await playground.poll(() => playground.peek("asked")).toBe(true);
    expect(await seen(page)).toEqual([BLUE]);
    await playground.frame.evaluate(() => (window.compiled = true));
    expect(await running.outcome()).toEqual({ ok: true, problems: [] });
    expect(await seen(page)).toEqual([RED]);
  });

  test("WebGL that is missing or lost is explained, and the picture comes back", async ({
    page,
    playground,
  }) => {
    await watchGpu(playground);
    const sketch = `${IMPORTS} const mesh = (globalThis.mesh = square("red")); threeLayer().scene.add(mesh);`;
    await playground.frame.evaluate(() => (window.refuseWebGl = true));
    expect((await playground.attempt(sketch)).problems).toMatchObject([
      { line: 4, message: expect.stringContaining("3D needs WebGL 2") },
    ]);
    await playground.frame.evaluate(() => (window.refuseWebGl = false));
    // WebGL is asked for once a second at most.
    await playground.stall(1.1);
    await playground.run(sketch);

    await playground.frame.evaluate(() => {
      [...window.contexts][0].getExtension("WEBGL_lose_context").loseContext();
      window.mesh.material.color.set("blue");
    });
    await playground.poll(() => seen(page)).toEqual([BLUE]);
    await playground
      .poll(() => playground.texts("warn"))
      .toEqual([expect.stringContaining("WebGL context lost")]);
  });

  test("D3's timers end with their run, and its transitions work after a swap and through one", async ({
    playground,
  }) => {
    const sketch = (name) => `${IMPORTS}
      const { svg, forEachNote } = svgLayer();
      d3.interval(() => (globalThis.ticks ??= []).push("${name}"), 20);
      d3.select(svg).append("rect").attr("x", 0).transition().duration(100).attr("x", ${name});
      forEachNote(({ group }) => d3.select(group).append("circle").attr("r", 0).transition().duration(2000).attr("r", 50));`;
    const [rect, circle] = ["rect", "circle"].map((name) => playground.frame.locator(name));
    await playground.run(sketch(1));
    await playground.midi(DOWN);
    await playground.attempt(`${sketch(2)} d3.now(); throw new Error("refused");`);
    await playground.run(sketch(3));
    expect(Number(await circle.getAttribute("r"))).toBeLessThan(50);
    await playground.frame.evaluate(() => (window.ticks = []));
    await playground.poll(() => rect.getAttribute("x")).toBe("3");
    await playground.stall(1.8);
    await playground.poll(() => circle.getAttribute("r")).toBe("50");
    expect(new Set(await playground.peek("ticks"))).toEqual(new Set(["3"]));
  });

  test("state that points into a run's layers starts afresh, and what is kept goes on", async ({
    page,
    playground,
  }) => {
    const sketch = `${IMPORTS} const { scene } = threeLayer(); const { svg } = svgLayer(); let mesh, dot;
      const kept = keep("kept", () => square("blue").translateY(3)); scene.add(kept);
      draw(() => { if (!mesh) scene.add((mesh = square("red"))); dot ??= d3.select(svg).append("circle"); });`;
    await playground.run(sketch);
    await playground.run(sketch);
    expect(await seen(page, [0.5, 0.5], [0.5, 0.18])).toEqual([RED, BLUE]);
    await expect(playground.frame.locator("circle")).toHaveCount(1);
    const { problems } = await playground.attempt(`${IMPORTS} keep("layer", () => svgLayer());`);
    expect(problems[0].message).toContain("outside keep");
  });

  test("an image asset of each kind is in the first frame, on the canvas and as a texture", async ({
    page,
    playground,
  }) => {
    for (const kind of ["png", "jpeg", "webp"]) {
      const bytes = await page.evaluate(async (type) => {
        const context = new OffscreenCanvas(8, 8).getContext("2d");
        context.fillRect(0, 0, 8, 8);
        return (await context.canvas.convertToBlob({ type })).bytes();
      }, `image/${kind}`);
      await playground.addAsset(`black.${kind}`, bytes);
    }
    await playground.addAsset(
      "black.gif",
      Buffer.from("R0lGODlhAQABAIAAAAAAAAAAACwAAAAAAQABAAACAkQBADs=", "base64"),
    );
    await playground.addAsset(
      "black.svg",
      Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8H0"/></svg>`),
    );
    await playground.addAsset("torn.png", [137, 80, 78, 71]);
    await playground.run(`${IMPORTS}
      const mesh = square("white"); mesh.material.map = new THREE.TextureLoader().load("Black.png"); threeLayer().scene.add(mesh);
      draw(({ image, context }) => {
        const seen = ["png", "jpeg", "webp", "gif", "svg"].map((kind, index) => {
          image({ asset: "black." + kind, x: 20 * index, width: 20 });
          return context.getImageData(20 * index + 10, 10, 1, 1).data[0];
        });
        globalThis.first ??= [...seen, mesh.material.map.image.width];
      });`);
    expect(await playground.peek("first")).toEqual([0, 0, 0, 0, 0, 8]);
    expect(await seen(page, [0.5, 0.5], [0.9, 0.9])).toEqual([BLACK, WHITE]);
    for (const use of [
      `draw(({ image }) => image({ asset: "torn.png" }))`,
      `new THREE.TextureLoader().load("torn.png")`,
    ]) {
      const { problems } = await playground.attempt(`${IMPORTS}\n${use};`);
      expect(problems).toMatchObject([
        { line: 5, message: expect.stringContaining('"torn.png" is damaged') },
      ]);
    }
  });
});

test("100 swaps share one WebGL context and leak nothing, also with a renderer of the sketch's own", async ({
  page,
  playground,
}) => {
  test.slow();
  await watchGpu(playground);
  const content = (swap) => `
    const map = new THREE.DataTexture(new Uint8Array([0, 255, 0, 255]), 1, 1); map.needsUpdate = true;
    const mesh = square("white"); mesh.material.map = map; mesh.castShadow = true;
    const sun = new THREE.DirectionalLight(); sun.castShadow = true; sun.shadow.mapSize.set(16, 16);
    const shaded = new THREE.InstancedMesh(new THREE.BoxGeometry(0.1), new THREE.ShaderMaterial({ fragmentShader: "void main() { gl_FragColor = vec4(${swap}.0); }" }), 1);
    scene.add(mesh, sun, shaded); renderer.shadowMap.enabled = true;
    renderer.setRenderTarget(new THREE.WebGLRenderTarget(8, 8)); renderer.render(scene, camera); renderer.setRenderTarget(null);`;
  const layered = (swap) => `${IMPORTS} const { scene, camera, renderer } = threeLayer(); ${content(swap)}
    draw(() => {}, { fps: 2 });`;
  const pasted = (swap) => `${IMPORTS}
    const scene = new THREE.Scene(); const camera = new THREE.PerspectiveCamera(50, innerWidth / innerHeight); camera.position.z = 5;
    const renderer = new THREE.WebGLRenderer({ antialias: true }); renderer.setSize(innerWidth, innerHeight);
    document.body.appendChild(renderer.domElement); ${content(swap)}
    renderer.setAnimationLoop(() => renderer.render(scene, camera)); draw(() => {}, { fps: 2 });`;

  const counts = [];
  for (let swap = 1; swap <= 110; swap++) {
    await playground.run((swap % 2 ? layered : pasted)(swap));
    await playground.stepFrames(1);
    if (swap === 10 || swap === 110) counts.push(await gpu(playground));
  }
  expect(counts[0].Buffer).toBeGreaterThan(0);
  expect(counts[1]).toEqual({ ...counts[0], contexts: 1 });
  expect(await seen(page, [0.6, 0.6], [0.1, 0.1])).toEqual([LIME, BLACK]);
  expect(await playground.logs()).toEqual([]);
});
