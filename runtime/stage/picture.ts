import type { Caller } from "../run/caller";
import { Backdrop } from "./drawing/backdrop";
import { centerOf } from "./drawing/geometry";
import { createGradients } from "./drawing/gradients";
import { createImage } from "./drawing/image";
import type { Images } from "./drawing/image-store";
import { createOutlines } from "./drawing/outlines";
import { Painter } from "./drawing/painter";
import { createScopes } from "./drawing/scopes";
import { createShapes } from "./drawing/shapes";
import { createSketchContext } from "./drawing/sketch-context";
import { createText } from "./drawing/text";
import { Trails } from "./drawing/trails";
import type { Placement } from "./drawing/viewport";
import type { ObjectEntry } from "./objects/object-list";
import type { AnimatableContext, RenderContext } from "./render-context";
import type { FrameInputs } from "./inputs/input-tracker";
import { createTiming } from "./timeline/timing";
import { IsometricFaces } from "./isometric/faces";

const FRAME_KEYS = [
  "width",
  "height",
  "center",
  "time",
  "deltaTime",
  "activeNotes",
  "audio",
  "bar",
  "beat",
  "pointer",
] as const;

type Writable<Type> = { -readonly [Key in keyof Type]: Type[Key] };

/** Draws frames by calling renderers. They share two context objects, which are filled in before each call. */
export class Picture {
  readonly trails: Trails;
  readonly #backdrop: Backdrop;
  readonly #painter: Painter;
  readonly #frameContext: Writable<RenderContext>;
  readonly #objectContext: Writable<AnimatableContext<object>>;
  readonly #faces = new IsometricFaces();
  #nowMs = 0;
  /** The moment from which the running renderer's `time` counts. */
  #originMs = 0;

  constructor(canvas: HTMLCanvasElement, images: Images) {
    const context = canvas.getContext("2d");
    if (!context) throw new Error("This browser gave the stage no canvas to draw on.");
    const painter = new Painter(context);
    this.#painter = painter;
    this.trails = new Trails(context);
    this.#backdrop = new Backdrop(painter, this.trails);
    const { background, trails } = this.#backdrop;
    // `begin` fills in the values. If it added the keys too, V8 would store the contexts as dictionaries, which are
    // slow.
    const unset = Object.fromEntries(FRAME_KEYS.map((key) => [key, undefined]));
    this.#frameContext = {
      ...unset,
      ...createShapes(painter),
      ...createOutlines(painter),
      ...createGradients(context),
      background,
      trails,
      text: createText(painter),
      image: createImage(painter, images),
      ...createScopes(painter),
      ...createTiming(() => this.#nowMs - this.#originMs),
      context: createSketchContext(painter),
      centerOf,
    } as RenderContext;
    this.#objectContext = {
      ...this.#frameContext,
      props: {},
      status: "idle",
      attackValue: 0,
      releaseFactor: 0,
      timeAttacked: null,
      timeReleased: null,
      timeFirstRender: 0,
    };
  }

  begin(
    nowMs: number,
    deltaTime: number,
    { size, pixels }: Placement,
    inputs: FrameInputs,
    paper: string | undefined,
  ): void {
    this.#nowMs = nowMs;
    this.#faces.size = size;
    this.#painter.beginFrame(pixels.width / size.width, pixels.height / size.height);
    this.#backdrop.begin(nowMs, paper);
    const frame: Pick<RenderContext, (typeof FRAME_KEYS)[number]> = {
      ...size,
      ...inputs,
      center: centerOf(size),
      time: nowMs,
      deltaTime,
    };
    Object.assign(this.#frameContext, frame);
    Object.assign(this.#objectContext, frame);
  }

  drawBehindObjects(caller: Caller, draw: (context: RenderContext) => void): void {
    this.#originMs = 0;
    caller.call(draw, this.#frameContext);
    this.#painter.endRenderer();
  }

  drawObjects(entries: readonly ObjectEntry[]): void {
    const nowMs = this.#nowMs;
    const context = this.#objectContext;
    // Objects that a renderer adds wait for the next frame. Otherwise one that adds copies of itself would never
    // finish.
    for (let index = 0, count = entries.length; index < count; index++) {
      const entry = entries[index]!;
      const { lifecycle, renderer, props } = entry.object;
      const status = lifecycle.statusAt(nowMs);
      if (!renderer || entry.removed || (status === "idle" && !entry.permanent)) continue;
      const originMs = (entry.firstRenderMs ??= nowMs);
      this.#originMs = originMs;
      context.props = props;
      context.status = status;
      context.time = nowMs - originMs;
      context.attackValue = lifecycle.attackValue;
      context.releaseFactor = lifecycle.releaseFactorAt(nowMs);
      context.timeAttacked = lifecycle.timeAttacked(originMs);
      context.timeReleased = lifecycle.timeReleased(originMs, nowMs);
      context.context = entry.object.isIsometric ? (this.#faces.view as never) : this.#frameContext.context;
      renderer.caller.call(renderer.draw, context);
      this.#painter.endRenderer();
    }
    if (this.#faces.isEmpty) return;
    this.#faces.draw(this.#painter.borrow());
    this.#painter.endRenderer();
  }
}
