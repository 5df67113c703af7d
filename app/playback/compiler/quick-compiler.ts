import { wrap } from "comlink";
import type { Compilation } from "./compile-file";
import type { compileQuickly } from "./compile-quickly";
import type { WorkerCompiler } from "./worker-compiler";

type QuickCompile = (source: string) => Promise<ReturnType<typeof compileQuickly>>;

/** Compiles in a small worker until esbuild has arrived. What that one cannot do, for any reason, waits for esbuild. */
export function withQuickCompiler(esbuild: WorkerCompiler): (source: string) => Promise<Compilation> {
  let quick: { compile: QuickCompile; end(): void } | undefined;

  function start(): NonNullable<typeof quick> {
    const worker = new Worker(new URL("./quick.worker.ts", import.meta.url));
    const compile = wrap<typeof compileQuickly>(worker);
    let end!: () => void;
    const ended = new Promise<undefined>((resolve) => {
      end = () => {
        worker.terminate();
        quick = undefined;
        resolve(undefined);
      };
    });
    worker.onerror = end;
    return { compile: (source) => Promise.race([compile(source), ended]).catch(() => undefined), end };
  }

  return async (source) => {
    if (esbuild.isReady) quick?.end();
    const module = esbuild.isReady ? undefined : await (quick ??= start()).compile(source);
    return module ? { module } : esbuild.compile(source);
  };
}
