import { checkNumber } from "../arguments";
import { type BlendMode, compositeOperationOf } from "./blend-mode";
import { checkPaint, isInvisible } from "./paint";
import type { Paint, Styles } from "./shape-options";

export const INK = "#333";
const NO_STYLES: Styles = {
  fillStyle: undefined,
  strokeStyle: undefined,
  strokeWidth: undefined,
  opacity: undefined,
  blendMode: undefined,
};

/** Something to paint in place of the current path. */
export interface Figure {
  fill(): void;
  stroke(): void;
}

/**
 * Owns the canvas's drawing state. For speed, it writes a style only when it changes. It saves the state only for a
 * transform, or when a renderer borrows the canvas by using `context` itself.
 */
export class Painter {
  /** What `withStyles` has set. */
  styles = NO_STYLES;
  /** From stage units to the canvas's pixels. */
  readonly baseTransform = new DOMMatrix();

  // What the canvas is known to hold.
  #fill: Paint | undefined;
  #stroke: Paint | undefined;
  #lineWidth = NaN;
  #alpha = NaN;
  #blendMode: BlendMode | undefined;

  /** How many states are saved, and the lowest depth to which a sketch's `restore()` may go. */
  #depth = 0;
  #floor = 0;
  #borrowed = false;
  #pathIsSketchs = false;

  constructor(readonly context: CanvasRenderingContext2D) {}

  /** The scales are pixels for each stage unit. */
  beginFrame(scaleX: number, scaleY: number): void {
    this.baseTransform.a = scaleX;
    this.baseTransform.d = scaleY;
    this.#depth = 0;
    this.wipe();
    this.endRenderer();
  }

  /** Undoes whatever a renderer left behind. */
  endRenderer(): void {
    this.styles = NO_STYLES;
    this.#floor = 0;
    this.#borrowed = this.#pathIsSketchs = false;
    if (this.#depth === 0) return;
    this.#restoreTo(0);
    this.#forgetStyles();
  }

  /** Fills and strokes the current path, or else `figure`. */
  paint(styles: Styles, isClosed: boolean, figure: Figure = this.context): void {
    const fill = (isClosed ? (styles.fillStyle ?? this.styles.fillStyle) : undefined) ?? "transparent";
    const stroke = styles.strokeStyle ?? this.styles.strokeStyle ?? INK;
    const lineWidth = styles.strokeWidth ?? this.styles.strokeWidth ?? 1;
    const opacity = styles.opacity ?? this.styles.opacity ?? 1;
    const blendMode = styles.blendMode ?? this.styles.blendMode;
    checkNumber(lineWidth, "strokeWidth", "strokeWidth: 2");
    checkNumber(opacity, "opacity", "opacity: 0.5");
    const alpha = Math.min(1, Math.max(0, opacity));
    if (this.#borrowed) this.#paintOverSketchsState(figure, fill, stroke, lineWidth, alpha, blendMode);
    else this.#paint(figure, fill, stroke, lineWidth, alpha, blendMode ?? "normal");
  }

  /** Covers the whole canvas, whatever the transform. */
  fillCanvas(color: Paint): void {
    if (isInvisible(color)) return;
    checkPaint(color, "background's color");
    const { context, baseTransform } = this;
    context.save();
    context.setTransform(baseTransform.a, 0, 0, baseTransform.d, 0, 0);
    if (!this.#borrowed) {
      context.globalAlpha = 1;
      context.globalCompositeOperation = "source-over";
    }
    context.fillStyle = color;
    context.fillRect(0, 0, context.canvas.width / baseTransform.a, context.canvas.height / baseTransform.d);
    context.restore();
  }

  clearCanvas(): void {
    const { context } = this;
    context.save();
    context.resetTransform();
    context.clearRect(0, 0, context.canvas.width, context.canvas.height);
    context.restore();
  }

  /** Runs `draw` under a further transform, given as the six numbers of its matrix. */
  transformed<Result>(
    a: number,
    b: number,
    c: number,
    d: number,
    e: number,
    f: number,
    draw: () => Result,
  ): Result {
    const depth = this.#depth;
    const floor = this.#floor;
    const borrowed = this.#borrowed;
    const fill = this.#fill;
    const stroke = this.#stroke;
    const lineWidth = this.#lineWidth;
    const alpha = this.#alpha;
    const blendMode = this.#blendMode;
    this.save();
    this.#floor = this.#depth;
    this.context.transform(a, b, c, d, e, f);
    try {
      return draw();
    } finally {
      this.#restoreTo(depth);
      this.#floor = floor;
      this.#borrowed = borrowed;
      this.#fill = fill;
      this.#stroke = stroke;
      this.#lineWidth = lineWidth;
      this.#alpha = alpha;
      this.#blendMode = blendMode;
    }
  }

  /** Hands the canvas to sketch code, in the state of a fresh one, until its renderer or transform ends. */
  borrow(): CanvasRenderingContext2D {
    const { context } = this;
    if (this.#borrowed) return context;
    this.#borrowed = true;
    this.save();
    this.#floor = this.#depth;
    context.fillStyle = context.strokeStyle = "#000";
    context.lineWidth = context.globalAlpha = 1;
    context.globalCompositeOperation = "source-over";
    if (!this.#pathIsSketchs) context.beginPath();
    this.#pathIsSketchs = true;
    return context;
  }

  save(): void {
    this.context.save();
    this.#depth++;
  }

  restore(): void {
    this.#restoreTo(Math.max(this.#floor, this.#depth - 1));
  }

  /** Clears the pixels and the state, and keeps the number of saved states. */
  wipe(): void {
    this.context.reset();
    this.context.scale(this.baseTransform.a, this.baseTransform.d);
    for (let level = 0; level < this.#depth; level++) this.context.save();
    this.#forgetStyles();
  }

  #paint(
    figure: Figure,
    fill: Paint,
    stroke: Paint,
    lineWidth: number,
    alpha: number,
    blendMode?: BlendMode,
  ): void {
    const { context } = this;
    if (blendMode !== undefined && blendMode !== this.#blendMode) {
      context.globalCompositeOperation = compositeOperationOf(blendMode);
      this.#blendMode = blendMode;
    }
    if (alpha !== this.#alpha) context.globalAlpha = this.#alpha = alpha;
    if (!isInvisible(fill)) {
      if (fill !== this.#fill) {
        checkPaint(fill, "fillStyle");
        context.fillStyle = this.#fill = fill;
      }
      if (alpha > 0) figure.fill();
    }
    if (lineWidth > 0 && !isInvisible(stroke)) {
      if (stroke !== this.#stroke) {
        checkPaint(stroke, "strokeStyle");
        context.strokeStyle = this.#stroke = stroke;
      }
      if (lineWidth !== this.#lineWidth) context.lineWidth = this.#lineWidth = lineWidth;
      if (alpha > 0) figure.stroke();
    }
  }

  /** The styles that the sketch set on `context` are unknown, and must still be there afterwards. */
  #paintOverSketchsState(
    figure: Figure,
    fill: Paint,
    stroke: Paint,
    lineWidth: number,
    alpha: number,
    blendMode?: BlendMode,
  ): void {
    const depth = this.#depth;
    this.save();
    this.#forgetStyles();
    try {
      this.#paint(figure, fill, stroke, lineWidth, alpha * this.context.globalAlpha, blendMode);
    } finally {
      this.#restoreTo(depth);
    }
  }

  #restoreTo(depth: number): void {
    for (; this.#depth > depth; this.#depth--) this.context.restore();
  }

  #forgetStyles(): void {
    this.#fill = this.#stroke = this.#blendMode = undefined;
    this.#lineWidth = this.#alpha = NaN;
  }
}
