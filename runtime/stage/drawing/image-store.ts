import type { Assets } from "../../assets/assets";
import { IMAGE_NAME } from "../../assets/kinds";
import { received } from "../../errors/received";

interface StoredImage {
  status: "loading" | "loaded" | "damaged";
  readonly element: HTMLImageElement;
  readonly settled: Promise<unknown>;
}

/** Where a stage finds its images. */
export type Images = Pick<ImageStore, "get" | "settled">;

/** The assets that are images, ready to draw. The browser decodes each when it is drawn, and may forget it. */
export class ImageStore {
  #images = new Map<Blob, StoredImage>();

  constructor(private readonly assets: Assets) {}

  /** Takes the names of all the assets. It starts to load the images among them, and frees any others that it had. */
  load(names: readonly string[]): void {
    const before = this.#images;
    this.#images = new Map();
    for (const name of names.filter((each) => IMAGE_NAME.test(each))) {
      const blob = this.assets.get(name);
      this.#images.set(blob, before.get(blob) ?? startLoading(blob, name));
      before.delete(blob);
    }
    for (const { element } of before.values()) URL.revokeObjectURL(element.src);
  }

  /** Settles when every image has loaded or failed to. */
  settled(): Promise<unknown> {
    return Promise.all(Array.from(this.#images.values(), ({ settled }) => settled));
  }

  /** An image by name. It may still be loading, if it was added a moment ago. */
  get(name: string): StoredImage {
    const image = this.#images.get(this.assets.get(name));
    if (image && image.status !== "damaged") return image;
    const cause = image ? "is damaged, or is no image that this browser can read" : "is not an image";
    throw new Error(`The asset ${received(name)} ${cause}. Add a PNG, JPEG, GIF, WebP, AVIF or SVG file.`);
  }
}

function startLoading(blob: Blob, name: string): StoredImage {
  const element = new Image();
  const image: StoredImage = {
    element,
    status: "loading",
    settled: new Promise<void>((resolve) => {
      element.onload = () => {
        image.status = "loaded";
        resolve();
      };
      element.onerror = () => {
        image.status = "damaged";
        resolve();
      };
    }),
  };
  // Browsers tell every other kind of image by its bytes.
  element.src = URL.createObjectURL(blob.slice(0, blob.size, /\.svg$/i.test(name) ? "image/svg+xml" : ""));
  return image;
}
