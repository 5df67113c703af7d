import { expose } from "comlink";
import { initialize, transform } from "esbuild-wasm";
import comets from "../../examples/comets.ts?raw";
import life from "../../examples/life.ts?raw";
import { type Compilation, compileFile } from "./compile-file";

/** The first compile takes ten times as long as the thirtieth: the browser optimises only code that has run a while. */
const WARM_UP_ROUNDS = 15;
const REST_MS = 40;

const commands = {
  start: (wasmModule: WebAssembly.Module): Promise<void> => initialize({ wasmModule, worker: false }),
  compile: (source: string): Promise<Compilation> => compileFile(source, transform),
  async warmUp(): Promise<void> {
    for (let round = 0; round < WARM_UP_ROUNDS; round++) {
      for (const sample of [comets, life]) {
        await compileFile(sample, transform);
        await new Promise((resolve) => setTimeout(resolve, REST_MS));
      }
    }
  },
};

export type CompilerCommands = typeof commands;

expose(commands);
