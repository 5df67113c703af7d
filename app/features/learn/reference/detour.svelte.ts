import { hashText } from "../../../document/sketch/hash-text";
import { type Bundle, MAIN_FILE, type Sketch } from "../../../document/sketch/sketch";
import type { Workbench } from "../../../document/sketch-document.svelte";
import type { Entry } from "./entry";
import { assetsFor } from "./example-assets";

const ID_PREFIX = "reference-";

/** A sketch that gave way to an example, with the address that it may have come by. */
interface Left extends Bundle {
  hash: string;
}

/** Opens examples in place of the user's sketch, and knows the way back. It outlasts the pane. */
export class Detour {
  static readonly #all = new WeakMap<Workbench, Detour>();

  /** An example that was edited is a sketch of the user's too, so there may be several. The latest is last. */
  #left = $state.raw<Left[]>([]);
  /** The workbench's count of openings after the latest of ours. */
  #opening = $state<number>();
  #turn = 0;

  private constructor(private readonly workbench: Workbench) {}

  static of(workbench: Workbench): Detour {
    if (!this.#all.has(workbench)) this.#all.set(workbench, new Detour(workbench));
    return this.#all.get(workbench)!;
  }

  /** What `goBack` opens. There is none once the user has opened another sketch in some other way. */
  get wayBack(): Sketch | undefined {
    return this.#trail.at(-1)?.sketch;
  }

  get #trail(): Left[] {
    return this.workbench.openings === this.#opening ? this.#left : [];
  }

  /** Settles when the example has run. */
  async run({ id, title, example }: Entry): Promise<void> {
    const { workbench } = this;
    const turn = ++this.#turn;
    const given = await assetsFor(example);
    await workbench.arriving;
    // Saving may give the open sketch another id.
    await workbench.save();
    const assets = await workbench.assets.settled();
    if (turn !== this.#turn) return;

    const { sketch } = workbench;
    const isOurs = sketch.origin === "example" && sketch.id.startsWith(ID_PREFIX);
    const trail = isOurs ? this.#trail : [...this.#trail, { sketch, assets, hash: location.hash }];
    const running = this.#open(trail, {
      sketch: {
        id: ID_PREFIX + id,
        origin: "example",
        title: `Example: ${title}`,
        seed: hashText(id),
        files: { [MAIN_FILE]: example },
        network: false,
      },
      assets: given,
    });
    // The library cannot find an example of the reference, so a reload goes back too.
    if (this.wayBack) workbench.library.rememberOpen(this.wayBack);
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
        ? ((await this.workbench.library.find(id)) ?? { ...left.sketch, origin: "new" })
        : left.sketch;
    if (turn !== this.#turn) return;
    const running = this.#open(trail.slice(0, -1), { sketch, assets: left.assets });
    if (origin === "link") history.replaceState(null, "", left.hash);
    await running;
  }

  #open(trail: Left[], { sketch, assets }: Bundle): Promise<void> {
    const running = this.workbench.open(sketch, assets);
    this.#left = trail;
    this.#opening = this.workbench.openings;
    return running;
  }
}
