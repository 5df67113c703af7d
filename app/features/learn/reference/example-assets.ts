import type { AssetFile } from "../../../../sandbox/protocol/commands";
import { SAMPLE_RATE } from "../../../../sandbox/protocol/offline";
import type { Passage } from "../../../../sandbox/protocol/passage";
import { assetOf } from "../../../document/sketch/sketch";
import { wavFile } from "../../../playback/wav-file";

const KICK_SECONDS = 0.4;
const LOGO_PIXELS = 256;

/** A sine wave that falls from 170 to 50 Hz as it dies away, on both sides. */
async function* kick(): AsyncGenerator<Passage> {
  const samples = Int16Array.from({ length: 2 * KICK_SECONDS * SAMPLE_RATE }, (_, index) => {
    const seconds = Math.floor(index / 2) / SAMPLE_RATE;
    const cycles = 50 * seconds + 4 * (1 - Math.exp(-30 * seconds));
    return 26_000 * (1 - seconds / KICK_SECONDS) ** 2 * Math.sin(2 * Math.PI * cycles);
  });
  yield { samples, notes: [], tempos: [], bars: 0, seconds: KICK_SECONDS, isLast: true };
}

/** A record. */
function logo(): Promise<Blob> {
  const canvas = new OffscreenCanvas(LOGO_PIXELS, LOGO_PIXELS);
  const context = canvas.getContext("2d")!;
  const middle = LOGO_PIXELS / 2;
  const discs = { black: 1, dimgrey: 0.8, "#111": 0.77, orange: 0.4, white: 0.06 };
  for (const [colour, share] of Object.entries(discs)) {
    context.beginPath();
    context.arc(middle, middle, share * middle, 0, 2 * Math.PI);
    context.fillStyle = colour;
    context.fill();
  }
  return canvas.convertToBlob();
}

const MAKERS: Record<string, () => Promise<Blob>> = {
  "kick.wav": () => wavFile(kick()),
  "logo.png": logo,
};

/** Makes the asset files that an example names, in place of the user's own. */
export function assetsFor(example: string): Promise<AssetFile[]> {
  const named = Object.entries(MAKERS).filter(([name]) => example.includes(`"${name}"`));
  return Promise.all(named.map(async ([name, make]) => assetOf(name, await make())));
}
