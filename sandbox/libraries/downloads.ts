import type { Download, Part } from "../protocol/downloads";

/** Where `scripts/split-sandbox.ts` looks for the parts. A sandbox that was not split has none. */
declare const SANDBOX_PARTS: Partial<Record<Part, unknown>> | undefined;

interface FileRequest {
  blob: Promise<Blob>;
  /** Present until the page has answered. */
  settle?(result: Blob | string): void;
}

/** Asks the page for the site's large files, and keeps them. One that failed is asked for again. */
export class Downloads {
  readonly #requests = new Map<Download, FileRequest>();
  readonly #scripts = new Map<Download, (provide: (exports: unknown) => void, dependency: unknown) => void>();

  constructor(private readonly ask: (name: Download) => void) {}

  get pending(): boolean {
    return [...this.#requests.values()].some(({ settle }) => settle);
  }

  get(name: Download): Promise<Blob> {
    let request = this.#requests.get(name);
    if (!request) {
      let settle: FileRequest["settle"];
      const blob = new Promise<Blob>((resolve, reject) => {
        settle = (result) => (typeof result === "string" ? reject(new Error(result)) : resolve(result));
      });
      request = { blob, settle };
      this.#requests.set(name, request);
      this.ask(name);
    }
    return request.blob;
  }

  /** Evaluates one of the bundles beside this file, afresh at each call, and returns what it provides. */
  async evaluate<Exports>(name: Download, dependency?: unknown): Promise<Exports> {
    if (!this.#scripts.has(name)) {
      const text = await (await this.get(name)).text();
      this.#scripts.set(name, new Function("provide", "dependency", text) as () => void);
    }
    let exports: unknown;
    this.#scripts.get(name)!((provided) => (exports = provided), dependency);
    return exports as Exports;
  }

  /** Fetches a part, so that `load` can import it. */
  async importPart<Exports>(name: Part, load: () => Promise<Exports>): Promise<Exports> {
    if (typeof SANDBOX_PARTS === "object") SANDBOX_PARTS[name] ??= await this.evaluate(name);
    return load();
  }

  /** Takes the page's answer: the file, or the reason why it could not be fetched. */
  arrived(name: Download, result: Blob | string): void {
    const request = this.#requests.get(name);
    if (!request) return;
    request.settle?.(result);
    request.settle = undefined;
    if (typeof result === "string") this.#requests.delete(name);
  }
}
