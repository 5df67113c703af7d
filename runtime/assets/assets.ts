import { didYouMean } from "../errors/nearest";
import { received } from "../errors/received";
import { keyOf } from "./key";

/** The open sketch's files. While a file is unchanged, its `Blob` is the same object, so caches can be keyed by it. */
export class Assets {
  #files = new Map<string, { name: string; version: string; blob: Blob }>();

  /** `version` changes when a file's content does. */
  set(files: { name: string; version: string; blob: Blob }[]): void {
    this.#files = new Map(
      files.map((file) => {
        const known = this.#files.get(keyOf(file.name));
        return [keyOf(file.name), known?.version === file.version ? known : file];
      }),
    );
  }

  /** Changes when any file does. */
  get version(): string {
    return [...this.#files].map(([key, { version }]) => `${key} ${version}`).join();
  }

  get(name: unknown): Blob {
    const file = typeof name === "string" ? this.#files.get(keyOf(name)) : undefined;
    if (file) return file.blob;
    const names = [...this.#files.values()].map((each) => each.name);
    const hint = typeof name === "string" ? didYouMean(name, names) : "";
    throw new Error(
      `This sketch has no asset named ${received(name)}.${hint} Drop the file on the page to add it.`,
    );
  }
}
