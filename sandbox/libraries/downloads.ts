import type { Download } from "../protocol/downloads";

interface Wanted {
  blob: Promise<Blob>;
  settle?(result: Blob | string): void;
}

/** Asks the page for the site's large files, and keeps them. One that failed is asked for again. */
export class Downloads {
  readonly #wanted = new Map<Download, Wanted>();
  readonly #scripts = new Map<Download, (provide: (exports: unknown) => void) => void>();

  constructor(private readonly ask: (name: Download) => void) {}

  get pending(): boolean {
    return [...this.#wanted.values()].some(({ settle }) => settle);
  }

  get(name: Download): Promise<Blob> {
    let wanted = this.#wanted.get(name);
    if (!wanted) {
      let settle: Wanted["settle"];
      const blob = new Promise<Blob>((resolve, reject) => {
        settle = (result) => (typeof result === "string" ? reject(new Error(result)) : resolve(result));
      });
      this.#wanted.set(name, (wanted = { blob, settle }));
      this.ask(name);
    }
    return wanted.blob;
  }

  /** Evaluates one of the bundles beside this file, afresh at each call, and gives what it provides. */
  async evaluate<Exports>(name: Download): Promise<Exports> {
    if (!this.#scripts.has(name)) {
      const text = await (await this.get(name)).text();
      this.#scripts.set(name, new Function("provide", text) as () => void);
    }
    let exports: unknown;
    this.#scripts.get(name)!((provided) => (exports = provided));
    return exports as Exports;
  }

  /** The file, or why it could not be had. */
  arrived(name: Download, result: Blob | string): void {
    const wanted = this.#wanted.get(name);
    if (!wanted) return;
    wanted.settle?.(result);
    wanted.settle = undefined;
    if (typeof result === "string") this.#wanted.delete(name);
  }
}
