import { keyOf } from "../../../runtime/assets/key";
import type { AssetFile } from "../../../sandbox/protocol/commands";

import { deleteAssets, readAssets, writeAssets } from "./asset-store";

/** The open sketch's assets. Changes happen in order, and each settles with the files after it. */
export class SketchAssets {
  files = $state.raw<AssetFile[]>([]);
  #sketchId = "";
  #queue: Promise<unknown> = Promise.resolve();
  /** Whether the storage lacks some of them. */
  isUnsaved = $state(false);
  /** Whether reading them failed, so that the database may hold more than `files`. */
  isUnread = false;
  readonly #failed: (error: Error) => void;

  constructor(failed: (error: Error) => void) {
    this.#failed = failed;
  }

  /** Takes another sketch's assets: those `given`, which are not stored yet, or else those in the database. */
  open(sketchId: string, given: AssetFile[] | undefined): Promise<AssetFile[]> {
    return this.#change(async () => {
      this.#sketchId = sketchId;
      this.isUnsaved = false;
      const files = given ?? (await readAssets(sketchId).catch(() => undefined));
      this.isUnread = !files;
      this.files = files ?? [];
    });
  }

  /** The files, once all changes so far are done. */
  settled(): Promise<AssetFile[]> {
    return this.#change(async () => {});
  }

  /** Takes these as the open sketch's files, without storing them. */
  show(files: AssetFile[]): Promise<AssetFile[]> {
    return this.#change(async () => void (this.files = files));
  }

  /** Stores them all, for a sketch that has been saved under a new id or after a failure. */
  follow(sketchId: string): Promise<AssetFile[]> {
    return this.#change(async () => {
      this.#sketchId = sketchId;
      await writeAssets(sketchId, this.files);
      this.isUnsaved = false;
    });
  }

  /** Each takes the place of an asset of its name. */
  add(added: AssetFile[]): Promise<AssetFile[]> {
    return this.#change(() => {
      this.files = [...this.#without(added.map(({ name }) => name)), ...added];
      return writeAssets(this.#sketchId, added);
    });
  }

  remove(name: string): Promise<AssetFile[]> {
    return this.#change(() => {
      this.files = this.#without([name]);
      return deleteAssets(this.#sketchId, name);
    });
  }

  #without(names: string[]): AssetFile[] {
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- It lives only for this call.
    const keys = new Set(names.map(keyOf));
    return this.files.filter(({ name }) => !keys.has(keyOf(name)));
  }

  #change(change: () => Promise<void>): Promise<AssetFile[]> {
    const changed = this.#queue
      .then(change)
      .catch((error: Error) => {
        this.isUnsaved = true;
        this.#failed(error);
      })
      .then(() => this.files);
    this.#queue = changed;
    return changed;
  }
}
