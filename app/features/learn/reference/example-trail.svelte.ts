import type { SketchDocument } from "../../../document/sketch-document.svelte";
import { MAIN_FILE } from "../../../document/sketch/file-rules";
import { hashText } from "../../../document/sketch/hash-text";
import { createSketch, type Sketch, type SketchBundle } from "../../../document/sketch/sketch";
import type { ReferenceEntry } from "./entry";
import { assetsFor } from "./example-assets";

const ID_PREFIX = "reference-";

/** A sketch that was closed to show an example, with the page's address at that time. */
interface LeftSketch extends SketchBundle {
  hash: string;
}

/** Opens examples in place of the user's sketch, and knows the way back. It outlasts the pane. */
export class ExampleTrail {
  static readonly #all = new WeakMap<SketchDocument, ExampleTrail>();

  /** An example that was edited is a sketch of the user's too, so there may be several. The latest is last. */
  #left = $state.raw<LeftSketch[]>([]);
  /** The document's count of openings, just after this last opened a sketch. */
  #opening = $state<number>();
  #turn = 0;

  private constructor(private readonly doc: SketchDocument) {}

  static of(doc: SketchDocument): ExampleTrail {
    if (!this.#all.has(doc)) this.#all.set(doc, new ExampleTrail(doc));
    return this.#all.get(doc)!;
  }

  /** What `goBack` opens. There is none once the user has opened another sketch in some other way. */
  get wayBack(): Sketch | undefined {
    return this.#trail.at(-1)?.sketch;
  }

  get #trail(): LeftSketch[] {
    return this.doc.openings === this.#opening ? this.#left : [];
  }

  /** Settles when the example has run. */
  async run({ id, title, example }: ReferenceEntry): Promise<void> {
    const { doc } = this;
    const turn = ++this.#turn;
    const given = await assetsFor(example);
    await doc.arriving;
    // Saving may give the open sketch another id.
    await doc.save();
    const assets = await doc.assets.settled();
    if (turn !== this.#turn) return;

    const { sketch } = doc;
    const isOurs = sketch.origin === "example" && sketch.id.startsWith(ID_PREFIX);
    const trail = isOurs ? this.#trail : [...this.#trail, { sketch, assets, hash: location.hash }];
    const running = this.#open(trail, {
      sketch: createSketch({
        id: ID_PREFIX + id,
        origin: "example",
        title: `Example: ${title}`,
        seed: hashText(id),
        files: { [MAIN_FILE]: example },
      }),
      assets: given,
    });
    // The library cannot find an example of the reference, so a reload goes back too.
    if (this.wayBack) doc.library.rememberOpen(this.wayBack);
    await running;
  }

  async goBack(): Promise<void> {
    const trail = this.#trail;
    const left = trail.at(-1);
    if (!left) return;
    const turn = ++this.#turn;
    const { origin, id } = left.sketch;
    // Meanwhile a draft may have been renamed, changed in another tab, or deleted.
    const sketch: Sketch =
      origin === "draft"
        ? ((await this.doc.library.find(id)) ?? { ...left.sketch, origin: "new" })
        : left.sketch;
    if (turn !== this.#turn) return;
    const running = this.#open(trail.slice(0, -1), { sketch, assets: left.assets });
    if (origin === "link") history.replaceState(null, "", left.hash);
    await running;
  }

  #open(trail: LeftSketch[], { sketch, assets }: SketchBundle): Promise<void> {
    const running = this.doc.open(sketch, assets);
    this.#left = trail;
    this.#opening = this.doc.openings;
    return running;
  }
}
