import { type Remote, wrap } from "comlink";
import wasmUrl from "esbuild-wasm/esbuild.wasm?url";
import type { Compilation } from "./compile-file";
import type { CompilerCommands } from "./compiler.worker";

interface Started {
  commands: Remote<CompilerCommands>;
  ready: Promise<void>;
  /** Rejects when the worker cannot be loaded, or dies. */
  failure: Promise<never>;
  worker: Worker;
}

/** Compiles files in a worker, which starts at the first request, and anew after any failure. */
export function createWorkerCompiler(): (source: string) => Promise<Compilation> {
  let started: Started | undefined;

  function start(): Started {
    const worker = new Worker(new URL("./compiler.worker.ts", import.meta.url));
    const commands = wrap<CompilerCommands>(worker);
    const failure = new Promise<never>((_, reject) => {
      worker.onerror = (event) => reject(new Error(event.message || "its script could not be loaded"));
    });
    const ready = Promise.race([commands.start(new URL(wasmUrl, location.href).href), failure]);
    return { commands, ready, failure, worker };
  }

  return async (source) => {
    const current = (started ??= start());
    try {
      await current.ready;
      return await Promise.race([current.commands.compile(source), current.failure]);
    } catch (error) {
      current.worker.dispatchEvent(new ErrorEvent("error", { message: String(error) }));
      current.worker.terminate();
      if (started === current) started = undefined;
      throw error;
    }
  };
}
