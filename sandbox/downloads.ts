import type { Download } from "../runtime/assets/assets";

/** Asks the page for the site's large files, since the frame has no network. */
export class Downloads {
  readonly #wanted = new Map<Download, { blob: Promise<Blob>; settle(result: Blob | string): void }>();

  constructor(private readonly ask: (name: Download) => void) {}

  get(name: Download): Promise<Blob> {
    let wanted = this.#wanted.get(name);
    if (!wanted) {
      let settle!: (result: Blob | string) => void;
      const blob = new Promise<Blob>((resolve, reject) => {
        settle = (result) => (typeof result === "string" ? reject(new Error(result)) : resolve(result));
      });
      this.#wanted.set(name, (wanted = { blob, settle }));
      this.ask(name);
    }
    return wanted.blob;
  }

  /** The file, or why it could not be had. */
  arrived(name: Download, result: Blob | string): void {
    this.#wanted.get(name)?.settle(result);
    this.#wanted.delete(name);
  }
}
