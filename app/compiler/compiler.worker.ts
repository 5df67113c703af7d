import { expose } from "comlink";
import { initialize, transform } from "esbuild-wasm";
import { type Compilation, compileFile } from "./compile-file";

const commands = {
  start: (wasmModule: WebAssembly.Module): Promise<void> => initialize({ wasmModule, worker: false }),
  compile: (source: string): Promise<Compilation> => compileFile(source, transform),
};

export type CompilerCommands = typeof commands;

expose(commands);
