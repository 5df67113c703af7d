import { checkObject } from "../arguments";
import { toLengthMs, type VisualTime } from "../timeline/visual-time";
import type { Shapes } from "./drawing-context";
import type { Painter } from "./painter";
import type { Trails } from "./trails";

const BACKGROUND = 'background({ color: "black" })';

/**
 * Draws what lies under a frame's shapes: the background, and the trails over it. The sketch may ask for them in
 * either order.
 */
export class Backdrop {
  #nowMs = 0;
  #isOpaque = true;
  #trailsMs: number | undefined;

  constructor(
    private readonly painter: Painter,
    private readonly history: Trails,
  ) {}

  /** A canvas that lies over a layer has no `paper`, and starts clear. */
  begin(nowMs: number, paper: string | undefined): void {
    this.#nowMs = nowMs;
    this.#isOpaque = paper !== undefined;
    this.#trailsMs = undefined;
    if (paper) this.painter.fillCanvas(paper);
  }

  readonly background: Shapes["background"] = (options) => {
    checkObject(options, "background's argument", BACKGROUND);
    if (this.#trailsMs !== undefined && !this.#isOpaque) this.painter.clearCanvas();
    // Any other key is a misspelt colour.
    this.painter.fillCanvas(Object.keys(options).length === 0 ? "white" : options.color!);
    this.#layTrails();
  };

  readonly trails = (duration: VisualTime): void => {
    const durationMs = toLengthMs(duration, "trails");
    // Laying them again would cover what was drawn since.
    if (this.#trailsMs !== undefined) return;
    this.#trailsMs = durationMs;
    this.#layTrails();
  };

  #layTrails(): void {
    if (this.#trailsMs !== undefined) this.history.lay(this.#trailsMs, this.#nowMs, this.#isOpaque);
  }
}
