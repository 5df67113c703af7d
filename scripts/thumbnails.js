// Plays examples in the production build, and saves a picture of each: npm run thumbnails [name…]
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { serve } from "../cli/serve.js";
import { launchOptions } from "./chromium.js";

const FOLDER = "examples/thumbnails";
const STAGE = { width: 800, height: 500 };
const THUMBNAIL = { width: 480, height: 300 };
const QUALITY = 0.72;
const USUAL_SECONDS = 3.6;

/**
 * For the examples that need longer to fill the stage, or that wait for somebody to play.
 * @type {Record<string, { seconds?: number, notes?: number[] }>}
 */
const POSES = {
  fifths: { seconds: 7 },
  microtones: { seconds: 6.6 },
  nocturne: { seconds: 7.5 },
  pendulums: { seconds: 6.3 },
  piano: { notes: [48, 55, 64, 60, 72, 67, 76, 53, 69, 81, 57, 65, 79, 74] },
  silk: { seconds: 4.5 },
  "touch-piano": { notes: [57, 64, 69, 67, 72, 62, 64, 69] },
  typewriter: { seconds: 5.65 },
};

/**
 * Runs in the page. Each note is held until the third after it begins.
 * @param {{ source: string, seconds: number, notes: number[] }} pose
 * @returns {Promise<string[]>} what went wrong
 */
async function play({ source, seconds, notes }) {
  const { attacca } = window;
  await attacca.reset();
  const { problems } = await attacca.run(source);
  if (problems.length > 0) return problems.map(({ message }) => message);
  for (let index = 0; index < Math.max(1, notes.length); index++) {
    const [down, up] = [notes[index], notes[index - 3]];
    if (up) attacca.midi([0x80, up, 0]);
    if (down) attacca.midi([0x90, down, 100]);
    await new Promise((resolve) => setTimeout(resolve, (1000 * seconds) / Math.max(1, notes.length)));
  }
  return attacca.logs().map(({ text }) => text);
}

/**
 * Runs in the page, whose browser has a WebP encoder.
 * @param {{ png: string, width: number, height: number, quality: number }} picture `png` is base64
 * @returns {Promise<string>} base64
 */
async function shrink({ png, width, height, quality }) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.imageSmoothingQuality = "high";
  context.drawImage(image, 0, 0, width, height);
  return canvas.toDataURL("image/webp", quality).replace(/^.*,/, "");
}

const known = readdirSync("examples").flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);
const asked = process.argv.slice(2).map((name) => name.replace(/^examples[\\/]|\.ts$/g, ""));
const unknown = asked.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no example "${unknown}". There are: ${known.join(", ")}.`);
  process.exit(1);
}

const browser = await chromium.launch(launchOptions());
const server = await serve("dist");
try {
  const page = await browser.newPage({ viewport: STAGE, serviceWorkers: "block" });
  // The editor would take the processor from the picture.
  await page.route(/code-editor-.*\.js$/, () => {});
  await page.goto(server.url);
  await page.evaluate(() => window.attacca.ready);
  await page.addStyleTag({
    content: `body * { visibility: hidden !important }
      body iframe { visibility: visible !important; position: fixed !important; inset: 0 !important }`,
  });
  // Some pictures are drawn from the sound, which needs a gesture.
  await page.keyboard.press("x");
  mkdirSync(FOLDER, { recursive: true });

  for (const name of asked.length > 0 ? asked : known) {
    const source = readFileSync(`examples/${name}.ts`, "utf8");
    const faults = await page.evaluate(play, { source, seconds: USUAL_SECONDS, notes: [], ...POSES[name] });
    if (faults.length > 0) {
      console.error(`${name} got no thumbnail: ${faults.join(" ")}`);
      process.exitCode = 1;
      continue;
    }
    const png = (await page.screenshot()).toString("base64");
    const webp = Buffer.from(await page.evaluate(shrink, { png, ...THUMBNAIL, quality: QUALITY }), "base64");
    writeFileSync(`${FOLDER}/${name}.webp`, webp);
    console.log(`${FOLDER}/${name}.webp, ${Math.ceil(webp.length / 1000)} KB`);
  }
} finally {
  await browser.close();
  server.close();
}
