import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { setFlagsFromString } from "node:v8";
import { initialize, transform } from "esbuild-wasm/esm/browser.js";
import { compileFile } from "../../../app/playback/compiler/compile-file";
import { Compiler } from "../../../app/playback/compiler/compiler";

/**
 * esbuild's own start for Node spawns a process, where V8 spends seconds on optimising the WebAssembly.
 * Sketches are so small that they compile in a fifth of the time without that.
 */
async function startEsbuild() {
  setFlagsFromString("--no-wasm-tier-up");
  setFlagsFromString("--no-wasm-dynamic-tiering");
  globalThis.self ??= globalThis;
  const bytes = await readFile(createRequire(import.meta.url).resolve("esbuild-wasm/esbuild.wasm"));
  await initialize({ wasmModule: new WebAssembly.Module(bytes), worker: false });
}

let started: Promise<void> | undefined;

/** The product's compiler, in Node. */
export const compiler = new Compiler(async (source) => {
  started ??= startEsbuild();
  await started;
  return compileFile(source, transform);
});
