import { transfer } from "comlink";
import { Compositor } from "../../runtime/export/compositor";
import type { Scene } from "../../runtime/stage/scene";
import type { Stage } from "../../runtime/stage/stage";
import { pixelsOf, type Screen } from "../protocol/commands";

/** When the projector has asked for nothing this long, as when it is minimised, the stage goes by its own frames. */
const LEAD_MS = 100;

export interface ProjectionHost {
  nowMs(): number;
  /** Draws one frame of the stage. */
  draw(timeMs: number): void;
  /** Does work that counts towards a frame's time. */
  timed(work: () => void): void;
}

/** The stage's pictures for a projector. That asks for one at a time, and so sets the pace. */
export class Projection {
  screen: Screen | undefined;
  readonly #compositor: Compositor;
  #sheet: { target: OffscreenCanvasRenderingContext2D; scene: Scene } | undefined;
  #leadsUntilMs = 0;

  constructor(
    private readonly stage: Stage,
    private readonly host: ProjectionHost,
  ) {
    this.#compositor = new Compositor(stage);
  }

  get isLeading(): boolean {
    return this.screen !== undefined && this.host.nowMs() < this.#leadsUntilMs;
  }

  setScreen(screen: Screen | undefined): void {
    this.screen = screen;
    this.#sheet = undefined;
  }

  async next(): Promise<ImageBitmap | "empty"> {
    const { host, screen } = this;
    if (!screen) return "empty";
    this.#leadsUntilMs = Infinity;
    try {
      host.draw(host.nowMs());
      let following: Promise<void> | undefined;
      host.timed(() => (following = this.#compositor.followMarkup()));
      await following;
      const { scene } = this.stage;
      if (!scene) return "empty";
      const target = this.#targetFor(scene, screen);
      let picture!: ImageBitmap;
      host.timed(() => {
        this.#compositor.paint(target);
        picture = target.canvas.transferToImageBitmap();
      });
      return transfer(picture, [picture]);
    } finally {
      this.#leadsUntilMs = host.nowMs() + LEAD_MS;
    }
  }

  /** Each scene gets a new one: an image from another site leaves a canvas unreadable for good. */
  #targetFor(scene: Scene, screen: Screen): OffscreenCanvasRenderingContext2D {
    const { width, height } = pixelsOf(screen);
    const sheet = this.#sheet;
    if (
      sheet?.scene === scene &&
      sheet.target.canvas.width === width &&
      sheet.target.canvas.height === height
    )
      return sheet.target;
    const target = new OffscreenCanvas(width, height).getContext("2d", { alpha: false })!;
    this.#sheet = { target, scene };
    return target;
  }
}
