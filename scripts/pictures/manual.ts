// Takes the manual's pictures from the production build: npm run pictures [name…]
// A picture that has no scene shows the stage of the sketch above it.
import { basename } from "node:path";
import { picturesOf, readPages } from "../manual/pages.js";
import type { Camera } from "./camera.js";
import { shootScene } from "./scenes.js";
import { openStage, play, type Pose } from "./stage.js";
import { takeEach } from "./take-each.js";

const STAGE = { width: 800, height: 400 };

/** For the sketches that look better at another time or on a lower stage, or that wait for somebody to play. */
const POSES: Record<string, Pose & { height?: number }> = {
  arrangement: { height: 240 },
  band: { seconds: 2.1, height: 240 },
  bell: { seconds: 2.15, height: 200 },
  bloom: { height: 300 },
  "chord-circles": { seconds: 1, height: 200 },
  filter: { seconds: 2, height: 200 },
  "first-beat": { height: 200 },
  piano: { seconds: 1.5, notes: [60, 64, 67], height: 300 },
  "playable-piano": { seconds: 0.5, height: 300 },
  pulse: { seconds: 3.05 },
  rings: { height: 280 },
  "short-forms": { height: 280 },
  song: { seconds: 12 },
  "song-dots": { seconds: 12 },
  towers: { seconds: 3.2, height: 360 },
};

async function shootStage(camera: Camera, name: string, code: string): Promise<Buffer> {
  if (!code) throw new Error("It has no sketch above it, and no scene in scenes.ts.");
  const { height = STAGE.height, ...pose } = POSES[name] ?? {};
  const page = await openStage(camera, { ...STAGE, height });
  await play(page, code, pose);
  return page.screenshot();
}

const pictures = new Map(
  readPages()
    .flatMap(picturesOf)
    .map((picture) => [basename(picture.path, ".webp"), picture]),
);

await takeEach([...pictures.keys()], async (name, camera) => {
  const { path, code = "" } = pictures.get(name)!;
  await camera.save(path, (await shootScene(camera, name, code)) ?? (await shootStage(camera, name, code)));
});
