import { expose } from "comlink";
import { initialize, transform } from "esbuild-wasm";
import { type Compilation, compileFile } from "./compile-file";

const commands = {
  /** Loads esbuild, and pays for its slow first transform before anybody waits for one. */
  async start(wasmURL: string): Promise<void> {
    await initialize({ wasmURL, worker: false });
    await compileFile("export const warm = (up: number[]) => { for (const step of up) step; };", transform);
  },
  compile: (source: string): Promise<Compilation> => compileFile(source, transform),
};

export type CompilerCommands = typeof commands;

expose(commands);
