import { keyOf } from "../../runtime/assets/key";
import { received } from "../../runtime/errors/received";
import type { AssetFile } from "../../sandbox/protocol/commands";
import { randomId } from "../library/sketch";
import { deleteAsset, readAssets, writeAssets } from "./asset-store";

const ASSET_BYTES = 500 * 1024 * 1024;

export function checkAsset(name: unknown, { size }: Blob): void {
  if (typeof name !== "string" || name === "") {
    throw new TypeError(`An asset needs a file name such as "kick.wav", not ${received(name)}.`);
  }
  if (size > ASSET_BYTES)
    throw new RangeError(`${received(name)} is too large: the limit for an asset is 500 MB.`);
}

/** The open sketch's assets. Changes happen in order, and each gives the files as they then are. */
export class SketchAssets {
  files = $state.raw<AssetFile[]>([]);
  #sketchId = "";
  #queue: Promise<unknown> = Promise.resolve();
  readonly #say: (text: string) => void;

  constructor(say: (text: string) => void) {
    this.#say = say;
  }

  open(sketchId: string, added: AssetFile[]): Promise<AssetFile[]> {
    return this.#change(async () => {
      this.#sketchId = sketchId;
      this.files = [...(await readAssets(sketchId).catch(() => [])), ...added];
      if (added.length > 0) await writeAssets(sketchId, added);
    });
  }

  /** Takes these as the open sketch's files, without storing them. */
  show(files: AssetFile[]): Promise<AssetFile[]> {
    return this.#change(async () => void (this.files = files));
  }

  /** The sketch has been saved under a new id. */
  follow(sketchId: string): void {
    void this.#change(async () => {
      this.#sketchId = sketchId;
      if (this.files.length > 0) await writeAssets(sketchId, this.files);
    });
  }

  add(name: string, blob: Blob): Promise<AssetFile[]> {
    return this.#change(() => {
      const file = { name, blob, version: randomId() };
      this.files = [...this.#without(name), file];
      return writeAssets(this.#sketchId, [file]);
    });
  }

  remove(name: string): Promise<AssetFile[]> {
    return this.#change(() => {
      this.files = this.#without(name);
      return deleteAsset(this.#sketchId, name);
    });
  }

  #without(name: string): AssetFile[] {
    return this.files.filter((file) => keyOf(file.name) !== keyOf(name));
  }

  #change(change: () => Promise<void>): Promise<AssetFile[]> {
    const changed = this.#queue
      .then(change)
      .catch(() =>
        this.#say(
          "The browser's storage is full or unavailable, so assets last only until this page closes.",
        ),
      )
      .then(() => this.files);
    this.#queue = changed;
    return changed;
  }
}
