import { didYouMean } from "../errors/nearest";
import { received } from "../errors/received";
import { keysOfAddress, plainPath } from "./address";
import { BUNDLED, keyOf } from "./key";
import { mediaTypeOf, SOUND_NAME } from "./kinds";

export interface Asset {
  /** With its folders, as in `"drums/kick.wav"`. */
  name: string;
  /** Changes when the content does. */
  version: string;
  blob: Blob;
}

const byName = new Intl.Collator("en", { numeric: true });
const depthOf = ({ name, version }: Asset): number =>
  version === BUNDLED ? Infinity : name.split("/").length;

/** A key, and the same without its first folder, its first two, and so on. */
const endingsOf = (key: string): string[] =>
  key.split("/").map((_, index, all) => all.slice(index).join("/"));

/** The open sketch's files. While a file is unchanged, its `Blob` is the same object, so caches can be keyed by it. */
export class Assets {
  #files = new Map<string, Asset>();
  /** Maps each ending of a path to the files that have it, those nearest the top first. */
  #byEnding = new Map<string, Asset[]>();
  /** The same for the sounds of each folder. */
  #folders = new Map<string, Asset[]>();
  readonly #urls = new Map<Asset, string>();

  /** `warn` is told when a name may mean several files. */
  constructor(private readonly warn?: (message: string) => void) {}

  set(files: Asset[]): void {
    this.#files = new Map(
      files.map((file) => {
        const known = this.#files.get(keyOf(file.name));
        return [keyOf(file.name), known?.version === file.version ? known : file];
      }),
    );
    this.#index();
    for (const [file, url] of this.#urls) {
      if (this.#files.get(keyOf(file.name)) === file) continue;
      URL.revokeObjectURL(url);
      this.#urls.delete(file);
    }
  }

  /** Changes when any file does. */
  get version(): string {
    return [...this.#files].map(([key, { version }]) => `${key} ${version}`).join();
  }

  /** The file that a name or a URL means. Its folders may be left out, from the outermost on. */
  find(address: string): Asset | undefined {
    const named = this.#files.get(keyOf(address));
    if (named && named.version !== BUNDLED) return named;
    const [first, second] = keysOfAddress(address).flatMap((key) => this.#byEnding.get(key) ?? []);
    if (first && second && second !== first && depthOf(second) === depthOf(first)) {
      this.warn?.(
        `${received(address)} may mean ${received(first.name)} or ${received(second.name)}. The first is used. Write its folder too.`,
      );
    }
    return first;
  }

  get(name: unknown): Blob {
    return this.require(name).blob;
  }

  /** Throws if there is no such file. */
  require(name: unknown): Asset {
    const file = typeof name === "string" ? this.find(name) : undefined;
    if (file) return file;
    throw new Error(this.whyMissing(name));
  }

  whyMissing(name: unknown): string {
    const path = typeof name === "string" ? (keysOfAddress(name)[1] ?? keysOfAddress(name)[0]!) : undefined;
    const shown = typeof name === "string" && !/^https?:/.test(name) ? name : (path ?? name);
    const elsewhere = path && this.#byEnding.get(endingsOf(path).at(-1)!)?.[0];
    const names = [...this.#files.values()].flatMap((each) => endingsOf(each.name));
    const hint = elsewhere
      ? ` Did you mean ${received(elsewhere.name)}?`
      : path
        ? didYouMean(shown as string, names)
        : "";
    return `This sketch has no asset named ${received(shown)}.${hint} Drop the file on the page to add it.`;
  }

  /** An address from which an element can load the file, for as long as that is unchanged. */
  urlOf(file: Asset): string {
    const { blob, name } = file;
    if (!this.#urls.has(file))
      this.#urls.set(file, URL.createObjectURL(blob.slice(0, blob.size, mediaTypeOf(name))));
    return this.#urls.get(file)!;
  }

  /** The sounds that lie directly in a folder, in the order of their names. */
  soundsIn(folder: string): Asset[] {
    return this.#folders.get(keyOf(plainPath(folder))) ?? [];
  }

  /** The last step of each folder that holds sounds, as a key. */
  get soundFolders(): string[] {
    return [...this.#folders.keys()].filter((key) => !key.includes("/"));
  }

  #index(): void {
    this.#byEnding = new Map();
    const folders = new Map<string, Asset[]>();
    const inOrder = [...this.#files.values()].sort(
      (a, b) => depthOf(a) - depthOf(b) || byName.compare(a.name, b.name),
    );
    for (const file of inOrder) {
      const key = keyOf(plainPath(file.name));
      for (const ending of endingsOf(key)) append(this.#byEnding, ending, file);
      if (key.includes("/") && SOUND_NAME.test(key))
        append(folders, key.slice(0, key.lastIndexOf("/")), file);
    }
    this.#folders = new Map();
    for (const [folder, sounds] of folders)
      for (const ending of endingsOf(folder))
        if (!this.#folders.has(ending)) this.#folders.set(ending, sounds);
  }
}

function append(lists: Map<string, Asset[]>, key: string, file: Asset): void {
  if (lists.has(key)) lists.get(key)!.push(file);
  else lists.set(key, [file]);
}
