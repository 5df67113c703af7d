// Plays examples in the production build, and saves a picture of each: npm run thumbnails [name…]
import { readdirSync, readFileSync } from "node:fs";
import { openStage, play, type Pose } from "./stage.js";
import { takeEach } from "./take-each.js";

const STAGE = { width: 800, height: 500 };
const THUMBNAIL = { scale: 0.6, quality: 0.72 };

/** For the examples that need longer to fill the stage, or that wait for somebody to play. */
const POSES: Record<string, Pose> = {
  fifths: { seconds: 7 },
  microtones: { seconds: 6.6 },
  nocturne: { seconds: 7.5 },
  pendulums: { seconds: 6.3 },
  piano: { notes: [48, 55, 64, 60, 72, 67, 76, 53, 69, 81, 57, 65, 79, 74] },
  silk: { seconds: 4.5 },
  "touch-piano": { notes: [57, 64, 69, 67, 72, 62, 64, 69] },
  typewriter: { seconds: 5.65 },
};

const examples = readdirSync("examples").flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);

await takeEach(examples, async (name, camera) => {
  const page = await openStage(camera, STAGE);
  await play(page, readFileSync(`examples/${name}.ts`, "utf8"), POSES[name]);
  await camera.save(`examples/thumbnails/${name}.webp`, await page.screenshot(), THUMBNAIL);
});
