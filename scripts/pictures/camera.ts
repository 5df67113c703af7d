import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Page } from "@playwright/test";
import { serve } from "../../cli/serve.js";
import { launchOptions } from "../chromium.js";

/** The production build in Chromium. Whoever starts it closes it. */
export class Camera {
  private constructor(
    private readonly browser: Browser,
    private readonly server: Awaited<ReturnType<typeof serve>>,
  ) {}

  static async start(): Promise<Camera> {
    return new Camera(await chromium.launch(launchOptions()), await serve("dist"));
  }

  /** A page of a browser that has never been to the site. `goto("/")` opens the playground. */
  newPage(options: BrowserContextOptions): Promise<Page> {
    return this.browser.newPage({ baseURL: this.server.url, serviceWorkers: "block", ...options });
  }

  /** Saves a screenshot as WebP, scaled by a factor, at a quality from 0 to 1. */
  async save(path: string, png: Buffer, { scale = 1, quality = 0.8 } = {}): Promise<void> {
    const page = await this.browser.newPage();
    const webp = Buffer.from(
      await page.evaluate(toWebp, { png: png.toString("base64"), scale, quality }),
      "base64",
    );

    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, webp);
    console.log(`${path}, ${Math.ceil(webp.length / 1000)} KB`);
  }

  async closePages(): Promise<void> {
    await Promise.all(this.browser.contexts().map((context) => context.close()));
  }

  async close(): Promise<void> {
    await this.browser.close();
    this.server.close();
  }
}

/** Runs in the browser, which has a WebP encoder. It takes and gives base64. */
async function toWebp({
  png,
  scale,
  quality,
}: {
  png: string;
  scale: number;
  quality: number;
}): Promise<string> {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const [width, height] = [Math.round(image.width * scale), Math.round(image.height * scale)];
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d")!;
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, width, height);
  return canvas.toDataURL("image/webp", quality).replace(/^.*,/, "");
}
