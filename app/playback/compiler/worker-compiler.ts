import { type Remote, wrap } from "comlink";
import type { Compilation } from "./compile-file";
import type { CompilerCommands } from "./compiler.worker";
import { fetchEsbuild } from "./fetch-esbuild";

interface Started {
  commands: Remote<CompilerCommands>;
  ready: Promise<void>;
  isReady: boolean;
  /** Rejects when the worker cannot be loaded, or dies. */
  failure: Promise<never>;
  worker: Worker;
}

/** Compiles files in a worker, which starts at the first request, and anew after any failure. */
export class WorkerCompiler {
  #started: Started | undefined;
  #fraction = 0;
  #waiting = 0;

  /**
   * While a file waits for the compiler to load, `show` is given the fraction that has arrived. At the end it is
   * given undefined.
   */
  constructor(private readonly show: (fraction: number | undefined) => void) {}

  get isReady(): boolean {
    return this.#started?.isReady ?? false;
  }

  async compile(source: string): Promise<Compilation> {
    const isLoading = !this.isReady;
    const compiling = this.#ask<Compilation>((commands) => commands.compile(source));
    if (!isLoading) return compiling;
    this.#waiting++;
    this.show(this.#fraction);
    return compiling.finally(() => --this.#waiting === 0 && this.show(undefined));
  }

  /** Loads it unseen, and pays for its slow first compiles before anybody waits for one. */
  warmUp(): void {
    this.#ask((commands) => commands.warmUp()).catch(() => undefined);
  }

  async #ask<Answer>(request: (commands: Started["commands"]) => Promise<Answer>): Promise<Answer> {
    const current = (this.#started ??= this.#start());
    try {
      // Once it is ready, the request leaves in this task, and the worker works while the page updates.
      if (!current.isReady) await current.ready;
      current.isReady = true;
      return await Promise.race([request(current.commands), current.failure]);
    } catch (error) {
      current.worker.dispatchEvent(new ErrorEvent("error", { message: String(error) }));
      current.worker.terminate();
      if (this.#started === current) this.#started = undefined;
      throw error;
    }
  }

  #start(): Started {
    const worker = new Worker(new URL("./compiler.worker.ts", import.meta.url));
    const commands = wrap<CompilerCommands>(worker);
    const failure = new Promise<never>((_, reject) => {
      worker.onerror = (event) => reject(new Error(event.message || "its script could not be loaded"));
    });
    this.#fraction = 0;
    const fetching = fetchEsbuild((fraction) => {
      this.#fraction = fraction;
      if (this.#waiting > 0) this.show(fraction);
    });
    const ready = Promise.race([fetching.then((module) => commands.start(module)), failure]);
    return { commands, ready, isReady: false, failure, worker };
  }
}
