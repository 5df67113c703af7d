import type * as THREE from "three";

export type Three = typeof THREE;

/** The properties of a renderer that sketches set. */
export const SETTINGS: readonly (keyof THREE.WebGLRenderer)[] = [
  "autoClear",
  "autoClearColor",
  "autoClearDepth",
  "autoClearStencil",
  "sortObjects",
  "clippingPlanes",
  "localClippingEnabled",
  "toneMapping",
  "toneMappingExposure",
  "transmissionResolutionScale",
  "outputColorSpace",
];

/** Applies saved settings to a renderer. */
export type Settings = (renderer: THREE.WebGLRenderer) => void;

export function settingsOf(three: Three, from: THREE.WebGLRenderer): Settings {
  const properties = SETTINGS.map((name) => [name, from[name]] as const);
  const { enabled, type, autoUpdate, needsUpdate } = from.shadowMap;
  const size = from.getSize(new three.Vector2());
  const pixelRatio = from.getPixelRatio();
  const viewport = from.getViewport(new three.Vector4());
  const scissor = from.getScissor(new three.Vector4());
  const scissorTest = from.getScissorTest();
  const clearColor = from.getClearColor(new three.Color());
  const clearAlpha = from.getClearAlpha();
  const target = from.getRenderTarget();

  return (to) => {
    for (const [name, value] of properties) {
      // Setting the colour space may reallocate the drawing buffer, as setting the size does.
      if (to[name] !== value || Array.isArray(value))
        Reflect.set(to, name, Array.isArray(value) ? [...value] : value);
    }
    Object.assign(to.shadowMap, { enabled, type, autoUpdate, needsUpdate });
    if (!to.getSize(new three.Vector2()).equals(size) || to.getPixelRatio() !== pixelRatio) {
      to.setDrawingBufferSize(size.x, size.y, pixelRatio);
    }
    to.setRenderTarget(target);
    to.setViewport(viewport);
    to.setScissor(scissor);
    to.setScissorTest(scissorTest);
    to.setClearColor(clearColor, clearAlpha);
  };
}
