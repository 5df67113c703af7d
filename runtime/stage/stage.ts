import type { Key } from "../keys/key";
import type { Control, PitchBend } from "../notes/controller-events";
import type { Note } from "../notes/note";
import type { Size } from "./drawing/geometry";
import type { Images } from "./drawing/image-store";
import { place, type Placement, Viewport } from "./drawing/viewport";
import { type Layer, Z_INDEX } from "./layer";
import { ObjectList } from "./objects/object-list";
import { NoteGroups } from "./objects/note-groups";
import { Picture } from "./picture";
import type { Scene } from "./scene";
import { InputTracker, type InputSources } from "./inputs/input-tracker";
import { FrameLimiter } from "./timeline/frame-limiter";

/** The colour of a stage on which nothing is drawn. White would dazzle an audience. */
const DARK = "black";

/** The canvas and the objects on it. It lives across runs, and one scene at a time is in charge of it. */
export class Stage {
  #groups = new NoteGroups(this);
  readonly #viewport: Viewport;
  readonly #picture: Picture;
  readonly #limiter = new FrameLimiter();
  readonly #inputs: InputTracker;
  #frameCount = 0;
  #drawnMs: number | undefined;
  /** The last frame's placement, if that frame was blank and had nothing to draw. */
  #blank: Placement | undefined;
  #paper = "";
  #objects: ObjectList;
  #scene: Scene | undefined;

  /** `nowMs` counts from the start, and goes back only together with `clear()`. */
  constructor(
    readonly canvas: HTMLCanvasElement,
    readonly nowMs: () => number,
    sources: InputSources,
    readonly images: Images,
  ) {
    canvas.style.zIndex = Z_INDEX.canvas;
    this.#inputs = new InputTracker(sources);
    this.#viewport = new Viewport(canvas);
    this.#picture = new Picture(canvas, this.images);
    this.#objects = new ObjectList(nowMs, "live");
  }

  /** The scene in charge. */
  get scene(): Scene | undefined {
    return this.#scene;
  }

  /** How many pictures have been drawn. */
  get frameCount(): number {
    return this.#frameCount;
  }

  /** Whether the last frame had nothing to draw on the canvas or a layer. */
  get isBlank(): boolean {
    return this.#blank !== undefined;
  }

  /** The objects on the stage. */
  get objects(): ObjectList {
    return this.#objects;
  }

  /** All that makes up the picture, from the bottom to the top. They have one size, and lie on white. */
  get stack(): Layer["element"][] {
    const layers = this.#scene?.layers ?? [];
    const elements = (isBelow: boolean): Layer["element"][] =>
      layers.filter((layer) => layer.isBelow === isBelow).map(({ element }) => element);
    return [...elements(true), this.canvas, ...elements(false)];
  }

  /** The size in stage units that these settings give in the pane as it is now. */
  sizeFor(settings: Partial<Size>): Size {
    return this.#viewport.sizeFor(settings);
  }

  /**
   * Records the pane's size. The canvas is resized in the next frame, because resizing it now would blank it until
   * then.
   */
  resize(cssWidth: number, cssHeight: number, pixelRatio: number): void {
    this.#viewport.setPane(cssWidth, cssHeight, pixelRatio);
    this.#limiter.reset();
    if (!this.#scene) this.#beginPicture(0);
  }

  /**
   * Puts the scene in charge. `translate` converts the props of each object that survives the swap. `undo` puts back
   * the stage and the scene as they were, even after a frame has been drawn. The next frame then shows the old scene.
   */
  swap(scene: Scene, translate: (props: object) => object): { undo(): void } {
    const previous = this.#scene;
    const drawnMs = this.#drawnMs;
    const frameCount = this.#frameCount;
    const restoreScene = scene.checkpoint();
    const adoption = this.#objects.adopt(scene.draft, previous?.draft, translate);
    scene.takeCharge(previous);
    this.#scene = scene;
    this.#limiter.reset();
    return {
      undo: () => {
        adoption.undo();
        restoreScene();
        this.#scene = previous;
        this.#drawnMs = drawnMs;
        this.#limiter.reset();
        if (this.#frameCount !== frameCount) this.#picture.trails.voidFrame();
        this.#viewport.fit(this.#size());
      },
    };
  }

  /**
   * Takes the scene and its objects off the stage, so that the next swap inherits nothing. `undo` brings them back,
   * once that swap is undone. `confirm` lets them go.
   */
  vacate(): { undo(): void; confirm(): void } {
    const scene = this.#scene;
    const objects = this.#objects;
    const groups = this.#groups;
    this.#scene = undefined;
    this.#objects = new ObjectList(this.nowMs, "live");
    this.#groups = new NoteGroups(this);
    return {
      undo: () => {
        this.#scene = scene;
        this.#objects = objects;
        this.#groups = groups;
      },
      confirm: () => {
        groups.clear();
        this.#picture.trails.clear();
        this.frame({ force: true });
      },
    };
  }

  /** Fires the beats and `atTime` callbacks that are due, then draws, unless the `fps` setting says it is too soon. */
  frame({ force = false, draws = true } = {}): void {
    const scene = this.#scene;
    const { beats } = this.#inputs;
    beats.advance(this.nowMs());
    // A forced frame may be undone, and its beats would be lost with it.
    if (!force) for (const beat of beats.take()) scene?.dispatch("onBeat", beat);
    scene?.timedCalls.fireUntil(this.nowMs());
    const nowMs = this.nowMs();
    if (force) this.#limiter.reset();
    if (!draws || !this.#limiter.admits(nowMs, scene?.settings.fps)) return;
    this.#beginPicture(nowMs);
    if (!scene) return;
    this.#drawnMs = nowMs;
    this.#groups.update(scene, nowMs);
    for (const draw of scene.handlers.onRender ?? []) this.#picture.drawBehindObjects(scene.caller, draw);
    this.#picture.drawObjects(this.#objects.sweep(nowMs));
    for (const layer of scene.layers) layer.draw?.();
  }

  noteDown(note: Note, key: object): void {
    this.#inputs.noteDown(note, key);
    this.#scene?.dispatch("onNoteDown", { ...note, event: "notedown" });
    if (this.#scene) this.#groups.noteDown(this.#scene, note, key);
  }

  noteUp(note: Note, key: object): void {
    this.#inputs.noteUp(key);
    this.#groups.noteUp(key);
    this.#scene?.dispatch("onNoteUp", { ...note, event: "noteup" });
  }

  key({ type, repeat, ...key }: Key): void {
    if (repeat) return;
    this.#scene?.dispatch(type === "keydown" ? "onKeyDown" : "onKeyUp", { ...key, time: this.nowMs() });
  }

  control(control: Control): void {
    this.#scene?.dispatch("onControl", control);
  }

  pitchBend(bend: PitchBend): void {
    this.#scene?.dispatch("onPitchBend", bend);
  }

  /**
   * Removes the scene and the objects, and blanks the canvas. Earlier scenes keep the old object list, which is no
   * longer drawn.
   */
  clear(): void {
    this.#scene = this.#drawnMs = undefined;
    this.#inputs.rewind();
    this.#groups.clear();
    this.#picture.trails.clear();
    this.#objects = new ObjectList(this.nowMs, "live");
    this.#beginPicture(0);
  }

  #size(): Size {
    return this.sizeFor(this.#scene?.settings ?? {});
  }

  #beginPicture(nowMs: number): void {
    this.#frameCount++;
    this.#picture.trails.keepFrame();
    const placement = this.#viewport.fit(this.#size());
    for (const layer of this.#scene?.layers ?? []) {
      place(layer.element, placement.box);
      layer.fit(placement);
    }
    const [bottom] = this.stack;
    const isOpaque = bottom === this.canvas;
    // A canvas over a layer is transparent, and lets the pointer through.
    this.canvas.style.pointerEvents = isOpaque ? "" : "none";
    if (!isOpaque) this.canvas.style.backgroundColor = "";
    bottom!.style.backgroundColor ||= "white";
    const inputs = this.#inputs.forFrame(nowMs, placement);

    // With no sketch, or one that only makes music, the browser need not show the same picture again in every frame.
    const wasBlank = this.#blank === placement;
    this.#blank = (this.#scene?.isBare ?? true) && this.#objects.isEmpty ? placement : undefined;
    if (this.#scene && !this.#objects.isEmpty) this.#scene.mayHaveObjects = true;
    const hasElements = (this.canvas.parentNode?.childNodes.length ?? 0) > 1;
    const paper = this.#blank && !this.#scene?.mayHaveObjects && !hasElements ? DARK : "white";
    if (this.#blank && wasBlank && paper === this.#paper) return;
    this.#paper = paper;
    this.#picture.begin(
      nowMs,
      nowMs - (this.#drawnMs ?? nowMs),
      placement,
      inputs,
      isOpaque ? paper : undefined,
    );
  }
}
