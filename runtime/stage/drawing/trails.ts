import { copyCanvas } from "./copy-canvas";

/** Over a layer, the smallest fade that is applied. With a smaller one, rounding would leave a faint ghost. */
const LEAST_FADE = 0.1;
/** Over a layer, this much is left of a trail at the end of its duration. */
const REMAINDER = 0.01;

/**
 * Draws the previous frame, faded, under the next one.
 *
 * The usual way is a translucent coat of the background colour. Because pixels are rounded, that never fades a trail
 * completely, and leaves more at higher frame rates. Here each colour channel moves towards the background in whole
 * steps, as many as the elapsed time allows.
 */
export class Trails {
  readonly #context: CanvasRenderingContext2D;
  readonly #before = createBuffer();
  readonly #scratch = createBuffer();
  #isKept = false;
  /** The time up to which the kept frame has been faded. */
  #keptUntilMs = 0;
  /** The same for the frame on the canvas, if it has trails. */
  #shownUntilMs: number | undefined;
  #isShownVoid = false;

  constructor(context: CanvasRenderingContext2D) {
    this.#context = context;
  }

  /** Call it before the canvas is resized or wiped. */
  keepFrame(): void {
    if (!this.#isShownVoid) {
      this.#isKept = this.#shownUntilMs !== undefined;
      this.#keptUntilMs = this.#shownUntilMs ?? 0;
      if (this.#isKept) copyCanvas(this.#context.canvas, this.#before);
      else if (this.#before.canvas.width > 0) this.#before.canvas.width = this.#scratch.canvas.width = 0;
    }
    this.#shownUntilMs = undefined;
    this.#isShownVoid = false;
  }

  /** Discards the frame on the canvas, so that the next goes on from the one before it. */
  voidFrame(): void {
    this.#isShownVoid = true;
  }

  clear(): void {
    this.#shownUntilMs = undefined;
    this.#isShownVoid = false;
  }

  /** Draws the trails. What is on the canvas at this moment counts as the background. */
  lay(durationMs: number, nowMs: number, isOpaque: boolean): void {
    this.#shownUntilMs = nowMs;
    const share = (nowMs - this.#keptUntilMs) / durationMs;
    if (!this.#isKept || !(share < 1)) return;
    const context = this.#context;
    context.save();
    context.resetTransform();
    Object.assign(context, { globalAlpha: 1, filter: "none", shadowColor: "transparent" });
    const faded = isOpaque ? this.#stepColours(share) : this.#thinOut(share);
    context.restore();
    // An endless trail must not build up unused time, or an edit to its duration would fade it all at once.
    if (share > 0) this.#shownUntilMs = this.#keptUntilMs + faded * durationMs;
  }

  /** Moves the previous frame some steps towards the background. Returns the share by which it faded. */
  #stepColours(share: number): number {
    const steps = Math.floor(255 * share);
    const scratch = this.#scratch;
    const tint = (operation: GlobalCompositeOperation): void => {
      scratch.globalCompositeOperation = operation;
      scratch.fillStyle = `rgb(${steps} ${steps} ${steps})`;
      scratch.fillRect(0, 0, scratch.canvas.width, scratch.canvas.height);
    };
    copyCanvas(this.#before.canvas, scratch);
    tint("lighter");
    this.#cover(scratch, "darken");
    // A canvas cannot subtract, but a difference is the same once no channel is below the steps.
    copyCanvas(this.#before.canvas, scratch);
    tint("lighten");
    tint("difference");
    this.#cover(scratch, "lighten");
    return steps / 255;
  }

  /** Blend modes would make a clear canvas opaque, so there the two pictures are mixed instead. */
  #thinOut(share: number): number {
    const left = REMAINDER ** share;
    const isDue = left <= 1 - LEAST_FADE;
    const context = this.#context;
    if (isDue) context.globalAlpha = left;
    // The background gives way by as much, or a translucent one would build up.
    context.globalCompositeOperation = "destination-out";
    context.fillStyle = "black";
    context.fillRect(0, 0, context.canvas.width, context.canvas.height);
    this.#cover(isDue ? this.#withoutGhosts() : this.#before, "lighter");
    return isDue ? share : 0;
  }

  /** Rounding stops the faintest pixels from fading. A mask of 16 times their alpha thins only those. */
  #withoutGhosts(): CanvasRenderingContext2D {
    const scratch = this.#scratch;
    copyCanvas(this.#before.canvas, scratch);
    scratch.globalCompositeOperation = "lighter";
    for (let doubling = 0; doubling < 4; doubling++) scratch.drawImage(scratch.canvas, 0, 0);
    scratch.globalCompositeOperation = "source-in";
    scratch.drawImage(this.#before.canvas, 0, 0);
    return scratch;
  }

  #cover(buffer: CanvasRenderingContext2D, operation: GlobalCompositeOperation): void {
    const context = this.#context;
    context.globalCompositeOperation = operation;
    context.drawImage(buffer.canvas, 0, 0, context.canvas.width, context.canvas.height);
  }
}

function createBuffer(): CanvasRenderingContext2D {
  return document.createElement("canvas").getContext("2d")!;
}
