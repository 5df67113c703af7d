import type { Size } from "../stage/drawing/geometry";
import type { Stage } from "../stage/stage";
import { MarkupImage } from "./markup-image";

type Context2d = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;
type Bitmap = HTMLCanvasElement | HTMLImageElement | HTMLVideoElement;
/** One step of painting: an element that has its own pixels, or a run of adjacent HTML and SVG elements. */
type Sheet = Bitmap | Element[];

const BITMAPS = "canvas, img, video";
const isBitmap = (element: Element): element is Bitmap => element.matches(BITMAPS);

function isShown(element: Element): boolean {
  return element.getClientRects().length > 0 && getComputedStyle(element).visibility === "visible";
}

/** Flattens all that is seen on the stage: the canvas, the layers, and the sketch's own elements over them. */
export class Compositor {
  readonly #images: MarkupImage[] = [];

  constructor(private readonly stage: Pick<Stage, "canvas" | "stack">) {}

  /** In the screen's pixels. */
  get size(): Size {
    const { width, height } = this.stage.canvas;
    return { width, height };
  }

  /** Whether the canvas's own pixels, on white, are all that is seen. */
  get isCanvasAlone(): boolean {
    const { canvas } = this.stage;
    const { opacity, filter, backgroundColor } = getComputedStyle(canvas);
    const isPlain = opacity === "1" && filter === "none" && backgroundColor === "rgb(255, 255, 255)";
    return isPlain && this.#sheets().every((sheet) => sheet === canvas);
  }

  /** Settles when `paint` would show the markup as it is now. */
  async followMarkup(): Promise<void> {
    const box = this.stage.canvas.getBoundingClientRect();
    const markup = this.#sheets().filter((sheet) => Array.isArray(sheet));
    this.#images.length = markup.length;
    await Promise.all(
      markup.map((elements, index) => (this.#images[index] ??= new MarkupImage()).follow(elements, box)),
    );
  }

  /** Fills the target. Where it has another shape than the stage, there are black bars. */
  paint(target: Context2d): void {
    const box = this.stage.canvas.getBoundingClientRect();
    const { width, height } = target.canvas;
    const scale = Math.min(width / box.width, height / box.height);
    // A gap of under three pixels comes from rounding, so the picture is stretched over it.
    const fit = (side: number, room: number): number => (room - side * scale < 3 ? room : side * scale);
    const wide = fit(box.width, width);
    const high = fit(box.height, height);
    target.reset();
    target.fillRect(0, 0, width, height);
    target.setTransform(wide / box.width, 0, 0, high / box.height, (width - wide) / 2, (height - high) / 2);
    target.imageSmoothingQuality = "medium";
    target.rect(0, 0, box.width, box.height);
    target.clip();
    target.fillStyle = "white";
    target.fill();

    let index = 0;
    for (const sheet of this.#sheets()) {
      if (!Array.isArray(sheet)) paintBitmap(target, sheet, box);
      else {
        const image = this.#images[index++]?.image;
        if (image) target.drawImage(image, 0, 0, box.width, box.height);
      }
    }
  }

  /** From the bottom to the top. */
  #sheets(): Sheet[] {
    const stack: Element[] = this.stage.stack;
    const others = [...document.body.children].filter((element) => !stack.includes(element));
    const sheets: Sheet[] = [];
    for (const element of [...stack, ...others].filter(isShown)) {
      const last = sheets.at(-1);
      if (isBitmap(element)) sheets.push(element);
      else if (Array.isArray(last)) last.push(element);
      else sheets.push([element]);
      // An image of markup leaves out the canvases, images and videos inside it, so those are painted separately.
      sheets.push(...[...element.querySelectorAll<Bitmap>(BITMAPS)].filter(isShown));
    }
    return sheets;
  }
}

function paintBitmap(target: Context2d, bitmap: Bitmap, box: DOMRect): void {
  const isEmpty =
    bitmap instanceof HTMLImageElement
      ? bitmap.naturalWidth === 0
      : bitmap instanceof HTMLCanvasElement && bitmap.width * bitmap.height === 0;
  if (isEmpty) return;
  const { x, y, width, height } = bitmap.getBoundingClientRect();
  const { opacity, mixBlendMode, filter, backgroundColor } = getComputedStyle(bitmap);
  const place = [x - box.x, y - box.y, width, height] as const;
  target.save();
  target.globalAlpha = Number(opacity);
  // A canvas ignores "normal", and has its own name for "plus-lighter".
  target.globalCompositeOperation = mixBlendMode.replace("plus-", "") as GlobalCompositeOperation;
  target.filter = filter;
  target.fillStyle = backgroundColor;
  target.fillRect(...place);
  target.drawImage(bitmap, ...place);
  target.restore();
}
