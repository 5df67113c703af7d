import { received } from "../../../runtime/errors/received";
import type { AssetFile } from "../../../sandbox/protocol/commands";
import { deleteAssets, readAssets, writeAssets } from "../../document/assets/asset-store";
import { newSketch } from "../../document/examples/new-sketch";
import { readThumbnail, writeThumbnail } from "../../document/library/store";
import type { SketchDocument } from "../../document/sketch-document.svelte";
import { IGNORED_FILES, isSource, isZip, pathOfFile } from "../../document/sketch/file-rules";
import { assetOf, randomId, type Sketch, type SketchBundle, titleOf } from "../../document/sketch/sketch";
import type { FileEntry } from "../../document/zip/gather";
import { saveFile } from "../../ui/files/save-file";
import type { Notices } from "../../ui/notices.svelte";
import { isMidiFile, songSketch } from "./song-sketch";
import { keyOf } from "../../../runtime/assets/key";
import { distinctPaths } from "../../document/assets/distinct-names";
import { checkAsset } from "../../document/assets/limit";

/** A zip that is done sooner than this shows no progress. */
const QUIET_MS = 400;

/** What the user can do with whole sketches: the open one, and the others in the library. */
export class LibraryActions {
  constructor(
    private readonly doc: SketchDocument,
    private readonly notices: Notices,
  ) {}

  async rename(id: string, typed: string): Promise<void> {
    const { doc } = this;
    const title = typed.trim() || undefined;
    if (id === doc.sketch.id) return doc.set({ title });
    const sketch = await doc.library.find(id);
    if (sketch) await doc.library.save({ ...sketch, title });
  }

  async duplicate(sketch: Sketch): Promise<void> {
    const bundle = await this.#bundleToCopy(sketch);
    const copy = { ...bundle.sketch, id: randomId(), title: `${titleOf(bundle.sketch)} copy` };
    await readThumbnail(sketch.id)
      .then((picture) => picture && writeThumbnail(copy.id, picture))
      .catch(() => undefined);
    await this.#store({ ...bundle, sketch: copy });
  }

  async delete(sketch: Sketch): Promise<void> {
    const { notices } = this;
    const { library } = this.doc;
    const bundle = await this.#bundleOf(sketch);
    if (sketch.id === this.doc.sketch.id) void this.doc.open(newSketch());
    const restoreExtras = await library.remove(sketch.id);
    // Assets that could not be read are not deleted, because Undo could not bring them back.
    if (bundle.isWhole) await deleteAssets(sketch.id).catch(() => undefined);
    const perform = (): void =>
      void this.#store(bundle)
        .then(restoreExtras)
        .then(() => library.history.pictures++)
        .catch(() => undefined);
    notices.show({
      topic: `deleted ${sketch.id}`,
      text: `"${titleOf(bundle.sketch)}" was deleted.`,
      action: { label: "Undo", perform },
    });
  }

  /** Offers a zip of one sketch, or without one of the whole library. */
  async download(sketch?: Sketch): Promise<void> {
    const { notices } = this;
    const { library } = this.doc;
    const topic = `zip ${randomId()}`;
    const cancelling = new AbortController();
    const cancel = (): void => cancelling.abort();
    let toldMs = performance.now();
    function progress(fraction: number): void {
      cancelling.signal.throwIfAborted();
      if (performance.now() - toldMs < QUIET_MS) return;
      toldMs = performance.now();
      notices.show({
        topic,
        text: `Packing: ${Math.round(100 * fraction)}%`,
        action: { label: "Cancel", perform: cancel },
        dismissed: cancel,
      });
    }
    try {
      void this.doc.save();
      const sketches = sketch ? [sketch] : (await library.list()).drafts;
      const bundles = await Promise.all(sketches.map((each) => this.#bundleToCopy(each)));
      const { writeZip } = await import("../../document/zip/write-zip");
      saveFile(`${sketch ? titleOf(sketch) : "Attacca library"}.zip`, await writeZip(bundles, progress));
      notices.dismiss(topic);
    } catch (error) {
      if (!cancelling.signal.aborted)
        notices.show({ topic, text: `No zip could be made. ${(error as Error).message}` });
    }
  }

  /** Takes dropped or chosen files. Source and zips become sketches; anything else becomes the open sketch's assets. */
  async receive(files: File[]): Promise<void> {
    const loose = files
      .filter((file) => !isZip(file))
      .map((blob) => ({ path: pathOfFile(blob), blob }))
      .filter(({ path, blob }) => !blob.webkitRelativePath || !IGNORED_FILES.test(path));
    const tell = ({ message }: Error): void => this.#say(message);
    if (loose.length > 0) await this.#receive(loose).catch(tell);
    for (const zip of files.filter(isZip)) {
      await import("../../document/zip/read-zip")
        .then(async ({ readZip }) => this.#receive(await readZip(zip), zip.name.replace(/\.zip$/i, "")))
        .catch(tell);
    }
  }

  /** Removes one of the open sketch's assets, and offers it back. */
  removeAsset({ name, blob }: AssetFile): void {
    const { doc } = this;
    const { openings } = doc;
    void doc.removeAsset(name);
    const perform = (): void => void (openings === doc.openings && doc.addAsset(name, blob));
    this.notices.show({
      topic: "assets",
      text: `"${name}" was removed.`,
      action: { label: "Undo", perform },
    });
  }

  async #receive(entries: FileEntry[], title?: string): Promise<void> {
    if (entries.length === 0) throw new Error(`${received(`${title}.zip`)} is empty.`);
    if (!entries.some(({ path }) => isSource(path))) return this.#addAssets(entries);
    const { bundles, faults } = await (
      await import("../../document/zip/gather")
    ).gatherSketches(entries, title);
    for (const fault of faults) this.#say(fault);
    if (bundles.length === 1) return this.doc.openNew(bundles[0]!);
    for (const bundle of bundles) await this.#store(bundle);
    if (bundles.length > 0)
      this.#say(`${bundles.length} sketches were added to your library. They are under Open.`);
  }

  async #addAssets(entries: FileEntry[]): Promise<void> {
    const distinct = distinctPaths();
    const added = entries.flatMap(({ path, blob }) => {
      try {
        checkAsset(path, blob);
      } catch (error) {
        this.#say((error as Error).message);
        return [];
      }
      const name = distinct(path);
      if (name !== path) this.#say(`Two files are named ${received(path)}, so one is now ${received(name)}.`);
      return [assetOf(name, blob)];
    });
    if (added.length === 0) return;
    const held = new Set(this.doc.assets.files.map(({ name }) => keyOf(name)));
    await this.doc.addAssets(added);
    if (added.some(({ name }) => name.includes("/"))) this.#tellOfPack(added, held);
    const song = added.findLast(({ name }) => isMidiFile(name));
    if (song) this.#offerToPlay(song);
  }

  #tellOfPack(added: AssetFile[], held: Set<string>): void {
    const replaced = added.filter(({ name }) => held.has(keyOf(name))).length;
    const first = received(added[0]!.name);
    const text =
      (added.length === 1
        ? `${first} was added.`
        : `${added.length} files were added with their folders, such as ${first}.`) +
      (replaced > 0 ? ` ${replaced} took the place of assets of the same name.` : "");
    this.notices.show({ topic: "assets", text, endsWithSketch: true });
  }

  #offerToPlay({ name, blob }: AssetFile): void {
    const perform = (): void =>
      void this.doc.openNew({ sketch: songSketch(name), assets: [assetOf(name, blob)] });
    this.notices.show({
      topic: "song",
      text: `"${name}" was added. Play it here with await song(${JSON.stringify(name)}).`,
      action: { label: "Play it in a new sketch", perform },
      endsWithSketch: true,
    });
  }

  /** The open sketch comes from memory, since the storage may have refused some of it. */
  async #bundleOf(sketch: Sketch): Promise<SketchBundle & { isWhole: boolean }> {
    const { sketch: open, assets: held } = this.doc;
    if (sketch.id === open.id) return { sketch: open, assets: await held.settled(), isWhole: !held.isUnread };
    const assets = await readAssets(sketch.id).catch(() => undefined);
    return { sketch, assets: assets ?? [], isWhole: assets !== undefined };
  }

  async #bundleToCopy(sketch: Sketch): Promise<SketchBundle> {
    const { isWhole, ...bundle } = await this.#bundleOf(sketch);
    if (!isWhole)
      this.#say(`The browser would not give the assets of "${titleOf(sketch)}", so this copy may lack some.`);
    return bundle;
  }

  async #store({ sketch, assets }: SketchBundle): Promise<string> {
    const { library } = this.doc;
    const { id } = await library.save(sketch);
    await writeAssets(id, assets).catch((error: Error) => library.sayFailure(error));
    return id;
  }

  #say(text: string): void {
    this.notices.show({ topic: text, text });
  }
}
