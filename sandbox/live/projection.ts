import { transfer } from "comlink";
import { Compositor } from "../../runtime/export/compositor";
import type { Scene } from "../../runtime/stage/scene";
import type { Stage } from "../../runtime/stage/stage";
import type { Screen } from "../protocol/commands";

/** If the projector asks for nothing this long, as when it is minimised, the stage's own frames take over. */
const IDLE_MS = 100;

interface ProjectionHost {
  nowMs(): number;
  /** Draws one frame of the stage. */
  draw(timeMs: number): void;
  /** Does work that counts towards a frame's time. */
  timed<Result>(work: () => Result): Result;
  /** Schedules the music up to the look-ahead. */
  feed(): void;
}

/** Draws the stage's pictures for a projector window. The window asks for each one, and so sets the frame rate. */
export class Projection {
  screen: Screen | undefined;
  readonly #compositor: Compositor;
  /** The canvas on which the layers are put together. */
  #flattened: { target: OffscreenCanvasRenderingContext2D; scene: Scene } | undefined;
  #pacesUntilMs = 0;
  #last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly stage: Stage,
    private readonly host: ProjectionHost,
  ) {
    this.#compositor = new Compositor(stage);
  }

  get setsThePace(): boolean {
    return this.screen !== undefined && this.host.nowMs() < this.#pacesUntilMs;
  }

  setScreen(screen: Screen | undefined): void {
    this.screen = screen;
    this.#flattened = undefined;
  }

  /** A frame waits for the one before, whose markup may still be loading. */
  next(): Promise<ImageBitmap | "empty"> {
    const picture = this.#last.then(() => this.#draw());
    this.#last = picture
      .catch(() => undefined)
      .then(() => (this.#pacesUntilMs = this.host.nowMs() + IDLE_MS));
    return picture;
  }

  async #draw(): Promise<ImageBitmap | "empty"> {
    const { host, stage } = this;
    this.#pacesUntilMs = Infinity;
    host.draw(host.nowMs());
    await host.timed(() => this.#compositor.followMarkup());
    const { scene } = stage;
    if (!scene) return "empty";
    // Copying and sending hold the thread, and the guard does not feed the music meanwhile.
    host.feed();
    const picture = await host.timed<ImageBitmap | Promise<ImageBitmap>>(() =>
      this.#compositor.isCanvasAlone ? createImageBitmap(stage.canvas) : this.#flatten(scene),
    );
    return transfer(picture, [picture]);
  }

  #flatten(scene: Scene): ImageBitmap {
    const { width, height } = this.#compositor.size;
    // Each scene gets a new canvas: an image from another site leaves one unreadable for good.
    if (this.#flattened?.scene !== scene)
      this.#flattened = { scene, target: new OffscreenCanvas(width, height).getContext("2d")! };
    const { target } = this.#flattened;
    const { canvas } = target;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    this.#compositor.paint(target);
    return canvas.transferToImageBitmap();
  }
}
