import { Lifecycle } from "./lifecycle";
import type { Renderer, StageObject } from "./stage-object";

const MAX_OBJECTS = 50_000;

/** An object's place on the stage. */
export interface ObjectEntry {
  readonly id: string;
  readonly object: StageObject;
  permanent: boolean;
  /** Added by set-up, rather than spawned by an event. */
  readonly fromSetUp: boolean;
  firstRenderMs: number | null;
  removed: boolean;
}

/**
 * Objects by id, in drawing order. The live list holds those on the stage, and a draft those that a set-up has added.
 */
export class ObjectList {
  /** Replaced rather than shortened, so that a renderer may add and remove while a frame goes through it. */
  #entries: ObjectEntry[] = [];
  #byId = new Map<string, ObjectEntry>();
  readonly #displaced = new WeakMap<StageObject, ObjectEntry>();
  readonly #nowMs: () => number;
  readonly #isDraft: boolean;

  constructor(nowMs: () => number, kind: "draft" | "live") {
    this.#nowMs = nowMs;
    this.#isDraft = kind === "draft";
  }

  /** Objects that have ended count until the next sweep. */
  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  add(id: string, object: StageObject, permanent: boolean): void {
    const holder = this.#find(id);
    if (holder?.object === object) {
      holder.permanent = permanent;
      return;
    }
    const status = holder?.object.lifecycle.statusAt(this.#nowMs());
    const holderFades = !this.#isDraft && (status === "sustained" || status === "releasing");
    const staying = holder && !holderFades ? -1 : 0;
    if (this.#entries.length >= MAX_OBJECTS) checkCount(this.sweep().length + staying + 1);

    if (holder && holderFades) {
      // It has lost its id, so the sketch could never release it.
      holder.object.release();
      holder.permanent = false;
      this.#displaced.set(holder.object, holder);
    } else if (holder) holder.removed = true;

    // An object that lost its id and is added back must not be drawn twice.
    const displaced = this.#displaced.get(object);
    if (displaced) displaced.removed = true;

    const entry = { id, object, permanent, fromSetUp: this.#isDraft, firstRenderMs: null, removed: false };
    // An object that is used again waits for its next attack.
    if (this.#isOver(entry, this.#nowMs())) object.lifecycle = new Lifecycle();
    this.#entries.push(entry);
    this.#byId.set(id, entry);
  }

  get(id: string): StageObject | undefined {
    return this.#find(id)?.object;
  }

  remove(id: string): void {
    const entry = this.#byId.get(id);
    if (entry) entry.removed = true;
  }

  /** Drops the objects that were removed or have faded out, and returns the rest. */
  sweep(nowMs = this.#nowMs()): readonly ObjectEntry[] {
    if (!this.#entries.some((entry) => this.#isOver(entry, nowMs))) return this.#entries;
    this.#entries = this.#entries.filter((entry) => {
      if (!this.#isOver(entry, nowMs)) return true;
      entry.removed = true;
      if (this.#byId.get(entry.id) === entry) this.#byId.delete(entry.id);
      return false;
    });
    return this.#entries;
  }

  /** Gives each named object the newest renderer of its name, if its own comes from another run. */
  updateRenderers(renderers: ReadonlyMap<string, Renderer>): void {
    for (const { object } of this.#entries) {
      const newest = object.name === undefined ? undefined : renderers.get(object.name);
      if (newest && object.renderer?.caller !== newest.caller) object.renderer = newest;
    }
  }

  /** Throws if the draft would not fit beside the objects that outlive a swap. */
  checkRoomFor(draft: ObjectList): void {
    checkCount(draft.sweep().length + this.#survivors(draft).length);
  }

  /**
   * Carries out a swap. The draft's objects replace those of the previous set-up, and those that events spawned stay
   * on top. Entries are copied, so that the old ones are intact for `undo`.
   */
  adopt(
    draft: ObjectList,
    previousDraft: ObjectList | undefined,
    translate: (props: object) => object,
  ): { undo(): void } {
    const entries = this.#entries;
    const byId = this.#byId;
    const restores = entries.map(({ object }) => object.checkpoint());

    const survivors = this.#survivors(draft);
    const props = survivors.map(({ object }) => translate(object.props));
    survivors.forEach(({ object }, index) => (object.props = props[index]!));
    const declared = draft.sweep().map((entry) => this.#succeed(entry, previousDraft));

    this.#entries = [...declared];
    this.#byId = new Map(declared.map((entry) => [entry.id, entry]));
    for (const survivor of survivors) {
      const entry = { ...survivor };
      this.#entries.push(entry);
      if (byId.get(entry.id) === survivor) this.#byId.set(entry.id, entry);
    }
    return {
      undo: () => {
        this.#entries = entries;
        this.#byId = byId;
        for (const restore of restores) restore();
      },
    };
  }

  #survivors(draft: ObjectList): ObjectEntry[] {
    const nowMs = this.#nowMs();
    return this.#entries.filter((entry) => {
      const isAddedAgain = draft.#find(entry.id) && this.#byId.get(entry.id) === entry;
      return !entry.fromSetUp && !isAddedAgain && !this.#isOver(entry, nowMs);
    });
  }

  /**
   * Makes the live entry for an object that set-up added. It continues the lifecycle of the last run's object with
   * that id.
   */
  #succeed(entry: ObjectEntry, previousDraft: ObjectList | undefined): ObjectEntry {
    const { id, object } = entry;
    const nowMs = this.#nowMs();
    const predecessor = this.#find(id);
    const earlier = (predecessor?.object ?? previousDraft?.get(id))?.lifecycle;
    const status = earlier?.statusAt(nowMs);
    const hasFadedOut = status === "released" && !entry.permanent;
    // If the predecessor has faded out, an object that set-up attacks does not play again. One that set-up leaves
    // idle starts afresh, for events to attack.
    const inherits = hasFadedOut ? object.lifecycle.attackedAtMs !== null : predecessor && status !== "idle";
    if (earlier && inherits) object.lifecycle = earlier;
    else object.lifecycle.beginAt(nowMs);
    return { ...entry, firstRenderMs: predecessor?.firstRenderMs ?? null };
  }

  #find(id: string): ObjectEntry | undefined {
    const entry = this.#byId.get(id);
    return entry && !this.#isOver(entry, this.#nowMs()) ? entry : undefined;
  }

  /** Time does not pass in a draft: its lifecycles begin at the swap. */
  #isOver({ removed, permanent, object }: ObjectEntry, nowMs: number): boolean {
    return removed || (!permanent && !this.#isDraft && object.lifecycle.statusAt(nowMs) === "released");
  }
}

function checkCount(count: number): void {
  if (count <= MAX_OBJECTS) return;
  throw new RangeError(
    `The stage is full: its limit is ${MAX_OBJECTS.toLocaleString("en")} objects. ` +
      "Call release() on objects that are done, or visualisation.remove(id).",
  );
}
