type Wait = <Result>(work: () => Result) => Result;

const WEBGL = "finish getProgramInfoLog getProgramParameter getShaderInfoLog getShaderParameter readPixels";

/** By class, the browser's own calls that wait for the graphics driver or for painting. */
const SLOW_CALLS = {
  WebGLRenderingContext: WEBGL,
  WebGL2RenderingContext: WEBGL,
  CanvasRenderingContext2D: "getImageData",
  OffscreenCanvasRenderingContext2D: "getImageData",
  HTMLCanvasElement: "toDataURL",
};

/** Has each of them run inside `wait`, so that a sketch which makes one is not taken for hung. */
export function announceSlowCalls(scope: object, wait: Wait): void {
  for (const [kind, names] of Object.entries(SLOW_CALLS)) {
    const prototype = Reflect.get(scope, kind)?.prototype as Record<string, () => unknown> | undefined;
    for (const name of prototype ? names.split(" ") : []) {
      const call = prototype![name]!;
      prototype![name] = function (...args) {
        return wait(() => call.apply(this, args));
      };
    }
  }
}
