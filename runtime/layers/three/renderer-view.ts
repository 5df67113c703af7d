import type * as THREE from "three";
import { currentOwner } from "../../run/current-run";
import { copyCanvas } from "../../stage/drawing/copy-canvas";
import { currentStageRun } from "../../stage/stage-run";
import type { Gpu, GpuUser } from "./gpu";
import { SETTINGS } from "./renderer-settings";

type RendererMethod = (...args: unknown[]) => unknown;

/**
 * What a sketch gets as its `WebGLRenderer`. It forwards to the shared one, and copies each picture to a canvas of
 * its own. So a set-up can render and change settings unseen, and a lost context leaves the last picture standing.
 */
export function createRendererView(
  gpu: Gpu,
  parameters: THREE.WebGLRendererParameters,
  shown?: () => void,
): THREE.WebGLRenderer {
  const { canvas = document.createElement("canvas"), alpha = false } = parameters;
  const element = canvas as HTMLCanvasElement;
  const screen = element.getContext("2d");
  if (!screen) throw new Error("A WebGLRenderer needs a canvas that has no context yet. Leave canvas out.");
  const user: GpuUser = {};
  const shared = (): THREE.WebGLRenderer => gpu.rendererFor(user);
  shared().setClearAlpha(alpha ? 0 : 1);
  shared().setSize(element.width, element.height, false);
  currentOwner().own(() => gpu.forget(user));
  const setAnimationLoop = createAnimationLoop();

  const own: Partial<THREE.WebGLRenderer> = {
    domElement: element,
    setAnimationLoop,
    dispose: () => setAnimationLoop(null),
    forceContextLoss() {},
    setSize(width, height, updateStyle = true) {
      shared().setSize(width, height, false);
      if (updateStyle) Object.assign(element.style, { width: `${width}px`, height: `${height}px` });
    },
    render(scene, camera) {
      if (!gpu.host.isSeen) return scene.updateMatrixWorld();
      gpu.host.waitForGraphics(() => {
        const renderer = shared();
        renderer.render(scene, camera);
        gpu.throwShaderError();
        if (renderer.getRenderTarget() !== null || renderer.getContext().isContextLost()) return;
        if (renderer.domElement.width * renderer.domElement.height > 0)
          copyCanvas(renderer.domElement, screen);
        shown?.();
      });
    },
  };

  return new Proxy(own as THREE.WebGLRenderer, {
    getPrototypeOf: () => gpu.three.WebGLRenderer.prototype,
    get(target, name) {
      if (Object.hasOwn(target, name)) return Reflect.get(target, name) as unknown;
      const value: unknown = Reflect.get(shared(), name);
      if (typeof value !== "function" || name === "constructor") return value;
      return (...args: unknown[]) =>
        gpu.host.waitForGraphics(() => (Reflect.get(shared(), name) as RendererMethod).apply(shared(), args));
    },
    set: (target, name, value) =>
      Reflect.set(SETTINGS.some((each) => each === name) ? shared() : target, name, value),
  });
}

/** A run's loop is part of the stage's frame, so that one that fails at once is refused like any first frame. */
function createAnimationLoop(): THREE.WebGLRenderer["setAnimationLoop"] {
  let current: unknown;
  return (callback) => {
    const started = {};
    current = started;
    if (!callback) return;
    const owner = currentOwner();
    const step = (): boolean => {
      if (current !== started) return false;
      owner.call(callback as RendererMethod, performance.now());
      return true;
    };
    if (owner === owner.run) return currentStageRun().scene.on("onRender", step);
    requestAnimationFrame(function frame() {
      if (step()) requestAnimationFrame(frame);
    });
  };
}
