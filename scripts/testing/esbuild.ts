import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import * as esbuild from "esbuild-wasm/esm/browser.js";

/**
 * esbuild's own start for Node spawns a process, where V8 spends seconds on optimising the WebAssembly.
 * Sketches are so small that they compile in a fifth of the time without that.
 */
async function start() {
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
  globalThis.self ??= globalThis;
  const bytes = await readFile(createRequire(import.meta.url).resolve("esbuild-wasm/esbuild.wasm"));
  await esbuild.initialize({ wasmModule: new WebAssembly.Module(bytes), worker: false });
}

let started;

/** esbuild's `transform`, in this process. */
export async function transform(source, options) {
  started ??= start();
  await started;
  return esbuild.transform(source, options);
}
