import type { Placement } from "../stage/drawing/viewport";
import { stillOf } from "./still";

/** The original method, from before the sandbox patched it to end listeners with their run. */
const { addEventListener } = EventTarget.prototype;

function styleRules({ styleSheets }: Document): string {
  return [...styleSheets]
    .filter(({ disabled, href }) => !disabled && !href)
    .flatMap(({ cssRules }) => [...cssRules].map(({ cssText }) => cssText))
    .join("\n");
}

/** The document with only these of its body's elements, as an SVG file that shows `box` of it. */
function markupOf(elements: Element[], { x, y, width, height }: Placement["box"]): string {
  const serializer = new XMLSerializer();
  const { body, documentElement } = document;
  const style = document.createElement("style");
  style.textContent = `${styleRules(document)} html { background: none !important } body { ${body.style.cssText} }`;
  const markup = [style, ...elements.map(stillOf)]
    .map((element) => serializer.serializeToString(element))
    .join("");
  // A hidden tab does not resize the frame, so the stage can be larger than the document.
  const wide = Math.max(documentElement.clientWidth, x + width);
  const high = Math.max(documentElement.clientHeight, y + height);
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}" preserveAspectRatio="none">` +
    `<foreignObject width="${wide}" height="${high}">` +
    `<html xmlns="http://www.w3.org/1999/xhtml"><body>${markup}</body></html></foreignObject></svg>`
  );
}

/**
 * Renders SVG and HTML elements to an image, which is the only way to draw them on a canvas. The image lags a moment
 * behind them.
 */
export class MarkupImage {
  /** The latest that has loaded. */
  image: HTMLImageElement | undefined;
  #markup = "";
  #loading: Promise<void> | undefined;

  /**
   * Updates the image, and settles when that is done. If the elements cannot be written as XML, the last image stays.
   */
  follow(elements: Element[], box: Placement["box"]): Promise<void> {
    return (this.#loading ??= this.#load(markupOf(elements, box)).finally(() => (this.#loading = undefined)));
  }

  async #load(markup: string): Promise<void> {
    if (markup === this.#markup) return;
    this.#markup = markup;
    const image = new Image();
    // From a blob's address, HTML in an image would make the canvas unreadable.
    image.src = `data:image/svg+xml,${encodeURIComponent(markup.replace(/\p{Surrogate}/gu, "\uFFFD"))}`;
    // `decode()` would wait for a frame, and a hidden tab has none.
    const { type } = await new Promise<Event>((resolve) => {
      for (const type of ["load", "error"]) addEventListener.call(image, type, resolve);
    });
    if (type === "load") this.image = image;
  }
}
