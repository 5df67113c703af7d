import { expose } from "comlink";
import { initialize, transform } from "esbuild-wasm";
import comets from "../../../examples/comets.ts?raw";
import life from "../../../examples/life.ts?raw";
import { type Compilation, compileFile } from "./compile-file";
import { WARM_UP } from "./warm-up";

const commands = {
  start: (wasmModule: WebAssembly.Module): Promise<void> => initialize({ wasmModule, worker: false }),
  compile: (source: string): Promise<Compilation> => compileFile(source, transform),
  async warmUp(): Promise<void> {
    for (let count = 0; count < WARM_UP.compiles; count++) {
      await compileFile(count % 2 === 0 ? comets : life, transform);
      await new Promise((resolve) => setTimeout(resolve, WARM_UP.restMs));
    }
  },
};

export type CompilerCommands = typeof commands;

expose(commands);
