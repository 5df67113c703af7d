import type { Caller } from "../run/caller";
import type { Size } from "./drawing/geometry";
import type { Layer } from "./layer";
import { ObjectList } from "./objects/object-list";
import type { GroupSource } from "./objects/note-groups";
import { StageObject, type Renderer } from "./objects/stage-object";
import { createVisualisationHandle, type Visualisation } from "./objects/visualisation";
import type { RenderContext } from "./render-context";
import type { VisualisationSettings } from "./settings";
import type { BeatEvent, ControlEvent, KeyEvent, NoteEvent, PitchBendEvent } from "./setup-context";
import type { Stage } from "./stage";
import { TimedCalls } from "./timeline/timed-calls";

interface Events {
  onNoteDown: NoteEvent;
  onNoteUp: NoteEvent;
  onBeat: BeatEvent;
  onControl: ControlEvent;
  onPitchBend: PitchBendEvent;
  onKeyDown: KeyEvent;
  onKeyUp: KeyEvent;
}
type Arguments = Events & { onRender: RenderContext };

export type Callbacks = { [Name in keyof Arguments]: (argument: Arguments[Name]) => void };

type Handlers = { readonly [Name in keyof Callbacks]?: readonly Callbacks[Name][] };

const NEVER_SHOWN =
  "This visualisation is never shown. End this same chain with .render(), brackets included: createVisualisation.setup(…).render()";

/** What one run declared for the stage. Until it is swapped in, all of it is out of sight. */
export class Scene {
  /** The objects that `setup` functions received as `state`, in order. */
  readonly states: object[] = [];
  /** The objects that set-up added. */
  readonly draft: ObjectList;
  readonly visualisation: Visualisation;
  /** The chains that still lack their `.render()`, and where each began. */
  readonly unrendered = new Map<object, Error>();

  // These are replaced rather than changed, so that a checkpoint can keep them as they are.
  settings: Readonly<VisualisationSettings> = {};
  handlers: Handlers = {};
  layers: readonly Layer[] = [];
  groupSources: readonly GroupSource[] = [];
  timedCalls = new TimedCalls();
  /** Whether it has objects, or may add some. It then keeps its white canvas while none is there. */
  mayHaveObjects = false;
  #objects: ObjectList;

  #namedRenderers = new Map<string, Renderer>();
  readonly #madeInSetUp: StageObject[] = [];
  readonly #unfinished: Promise<unknown>[] = [];
  readonly #stage: Stage;

  constructor(
    stage: Stage,
    readonly caller: Caller,
  ) {
    this.#stage = stage;
    this.#objects = this.draft = new ObjectList(stage.nowMs, "draft");
    this.visualisation = createVisualisationHandle(() => this.#objects, caller);
  }

  get computerKeyboard(): boolean {
    return this.settings.computerKeyboardDebugEnabled ?? true;
  }

  get size(): Size {
    return this.#stage.sizeFor(this.settings);
  }

  /** Whether it has no layers and no `onRender`, so that only objects could draw. */
  get isBare(): boolean {
    return this.layers.length === 0 && !this.handlers.onRender;
  }

  get #isInSetUp(): boolean {
    return this.#objects === this.draft;
  }

  /** Settles when the asynchronous parts of set-up have, and rejects if the scene cannot go on stage. */
  async ready(): Promise<void> {
    while (this.#unfinished.length > 0) await Promise.all(this.#unfinished.splice(0));
    await Promise.all([this.#stage.images.settled(), ...this.layers.map((layer) => layer.prepare?.())]);
    this.#stage.objects.checkRoomFor(this.draft);
    for (const origin of this.unrendered.values()) this.caller.warn(NEVER_SHOWN, origin);
  }

  /** Makes `ready` wait for a part of set-up. */
  waitFor(work: Promise<unknown>): void {
    if (!this.#isInSetUp) return;
    // `ready` reports the failure later. Until then, it must not count as unhandled.
    work.catch(() => {});
    this.#unfinished.push(work);
  }

  on<Name extends keyof Callbacks>(name: Name, callback: Callbacks[Name]): void {
    this.handlers = { ...this.handlers, [name]: [...(this.handlers[name] ?? []), callback] };
  }

  dispatch<Name extends keyof Events>(name: Name, event: Omit<Events[Name], "visualisation">): void {
    const { visualisation } = this;
    for (const handler of this.handlers[name] ?? [])
      this.caller.call(handler, { ...event, visualisation } as Arguments[Name]);
  }

  createObject(name: string | undefined, isIsometric = false): StageObject {
    const object = new StageObject(name, this.#stage.nowMs, isIsometric);
    if (this.#isInSetUp) this.#madeInSetUp.push(object);
    return object;
  }

  /** Records the newest renderer of a name. Objects of earlier runs get it at the swap, or now if the swap is over. */
  nameRenderer(name: string, renderer: Renderer): void {
    const isNew = !this.#namedRenderers.has(name);
    this.#namedRenderers.set(name, renderer);
    if (isNew && this.#stage.scene === this) this.#objects.updateRenderers(this.#namedRenderers);
  }

  /**
   * From now on, `visualisation` acts on the stage instead of the draft. That also holds after the run ends, for
   * objects that outlive it.
   */
  takeCharge(previous: Scene | undefined): void {
    this.#objects = this.#stage.objects;
    this.#objects.updateRenderers(this.#namedRenderers);
    this.timedCalls = (previous?.timedCalls ?? new TimedCalls()).followedBy(this.timedCalls);
  }

  /** Gives a function that puts the scene back as it is now. */
  checkpoint(): () => void {
    const { settings, handlers, layers, groupSources, timedCalls } = this;
    const objects = this.#objects;
    const namedRenderers = new Map(this.#namedRenderers);
    const declared = new Set([...this.#madeInSetUp, ...this.draft.sweep().map(({ object }) => object)]);
    const restores = Array.from(declared, (object) => object.checkpoint());
    return () => {
      Object.assign(this, { settings, handlers, layers, groupSources, timedCalls });
      this.#objects = objects;
      this.#namedRenderers = namedRenderers;
      for (const restore of restores) restore();
    };
  }
}
