import { badArgument, checkChoice, checkNumber, checkObject } from "../arguments";
import type { Shapes } from "./drawing-context";
import type { Images } from "./image-store";
import { INK, type Painter } from "./painter";

const IMAGE = 'image({ asset: "logo.png", x: 0, y: 0, width: 200 })';
const FITS = ["fill", "contain", "cover"];
/** The size to use for an SVG file that states none. Some browsers need one. */
const UNSTATED_SIZE = 150;

export function createImage(painter: Painter, images: Images): Shapes["image"] {
  const { context } = painter;
  return (options) => {
    checkObject(options, "image's argument", IMAGE);
    const { asset, x = 0, y = 0, fit = "fill", opacity, blendMode } = options;
    if (typeof asset !== "string") throw badArgument("image's asset", "a file name", asset, IMAGE);
    checkNumber(x, "image's x", IMAGE);
    checkNumber(y, "image's y", IMAGE);
    if (options.width !== undefined) checkNumber(options.width, "image's width", IMAGE);
    if (options.height !== undefined) checkNumber(options.height, "image's height", IMAGE);
    checkChoice(fit, "image's fit", FITS);
    const { element, status } = images.get(asset);
    if (status === "loading") return;

    const ownWidth = element.naturalWidth || UNSTATED_SIZE;
    const ownHeight = element.naturalHeight || UNSTATED_SIZE;
    const width = options.width ?? ((options.height ?? ownHeight) * ownWidth) / ownHeight;
    const height = options.height ?? (width * ownHeight) / ownWidth;
    if (width <= 0 || height <= 0) return;

    function fill(): void {
      if (fit === "fill") return context.drawImage(element, x, y, width, height);
      const scale = (fit === "cover" ? Math.max : Math.min)(width / ownWidth, height / ownHeight);
      const wide = ownWidth * scale;
      const high = ownHeight * scale;
      context.save();
      context.beginPath();
      context.rect(x, y, width, height);
      context.clip();
      context.drawImage(element, x + (width - wide) / 2, y + (height - high) / 2, wide, high);
      context.restore();
    }
    painter.paint({ fillStyle: INK, strokeWidth: 0, opacity, blendMode }, true, { fill, stroke: fill });
  };
}
