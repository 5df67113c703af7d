import { readFile } from "node:fs/promises";

export async function openMenu(page) {
  const menu = page.getByRole("dialog", { name: "Export" });
  if (!(await menu.isVisible())) await page.getByRole("button", { name: "Export", exact: true }).click();
  return menu;
}

/** The file that a click on the button downloads. */
export async function downloadBy(page, button) {
  const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

export async function save(page, format, bars?) {
  const menu = await openMenu(page);
  if (bars) await menu.getByLabel("Bars").fill(String(bars));
  return downloadBy(page, menu.getByRole("button", { name: `Save ${format}` }));
}

/** The sound of a file as the browser decodes it, at 48 kHz. */
export async function soundOf(page, bytes) {
  const sides = await page.evaluate(async (base64) => {
    const buffer = await new OfflineAudioContext(1, 1, 48_000).decodeAudioData(
      Uint8Array.fromBase64(base64).buffer,
    );
    return [0, 1].map((side) => new Uint8Array(buffer.getChannelData(side).buffer).toBase64());
  }, bytes.toString("base64"));
  const [left, right] = sides.map(
    (side) => new Float32Array(new Uint8Array(Buffer.from(side, "base64")).buffer),
  );
  return { left, right };
}

/** A PNG's size, and its colours at fractions of that, as "r,g,b,a". */
export function pixelsOf(page, bytes, points) {
  return page.evaluate(
    async ([base64, points]) => {
      const image = await createImageBitmap(new Blob([Uint8Array.fromBase64(base64)]));
      const { width, height } = image;
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.drawImage(image, 0, 0);
      const colours = points.map(([x, y]) => context.getImageData(x * width, y * height, 1, 1).data.join());
      return { width, height, colours };
    },
    [bytes.toString("base64"), points],
  );
}

/** What a player makes of a video: its length, and which of red, green and blue it shows at each of these times. */
export function watch(page, bytes, times) {
  return page.evaluate(
    async ([base64, times]) => {
      const video = document.createElement("video");
      const event = (name) =>
        new Promise((resolve, reject) => {
          video.addEventListener(name, resolve, { once: true });
          video.onerror = () => reject(new Error(video.error.message));
        });
      video.src = URL.createObjectURL(new Blob([Uint8Array.fromBase64(base64)]));
      await event("loadeddata");
      const { duration, seekable } = video;
      const context = new OffscreenCanvas(100, 100).getContext("2d");
      const colours = [];
      for (const seconds of times) {
        video.currentTime = seconds < 0 ? duration + seconds : seconds;
        await event("seeked");
        context.drawImage(video, 0, 0, 100, 100);
        const { data } = context.getImageData(50, 50, 1, 1);
        colours.push(["r", "g", "b"].filter((_, index) => data[index] > 128).join(""));
      }
      return { duration, seekableUntil: seekable.end(0), colours };
    },
    [bytes.toString("base64"), times],
  );
}
