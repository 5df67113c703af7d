import { MOST_MINUTES, SAMPLE_RATE } from "../../sandbox/protocol/offline";
import type { Passage } from "../../sandbox/protocol/passage";

const CHANNELS = 2;
const FRAME_BYTES = CHANNELS * Int16Array.BYTES_PER_ELEMENT;
const PCM = 1;

function headerFor(dataBytes: number): ArrayBuffer {
  const tag = (name: string): number =>
    new DataView(new TextEncoder().encode(name).buffer).getUint32(0, true);
  const pair = (first: number, second: number): number => first | (second << 16);
  const format = [pair(PCM, CHANNELS), SAMPLE_RATE, SAMPLE_RATE * FRAME_BYTES, pair(FRAME_BYTES, 16)];
  const chunks = [tag("WAVE"), tag("fmt "), 4 * format.length, ...format, tag("data"), dataBytes];
  return Uint32Array.of(tag("RIFF"), 4 * chunks.length + dataBytes, ...chunks).buffer;
}

/** The passages' sound as a 16-bit stereo WAV file. */
export async function wavFile(passages: AsyncIterable<Passage>): Promise<Blob> {
  const parts: Blob[] = [];
  let bytes = 0;
  let isSilent = true;
  for await (const { samples } of passages) {
    bytes += samples.byteLength;
    if (bytes > MOST_MINUTES * 60 * SAMPLE_RATE * FRAME_BYTES)
      throw new Error(`The limit is ${MOST_MINUTES} minutes. Ask for fewer bars.`);
    isSilent &&= samples.every((sample) => sample === 0);
    parts.push(new Blob([samples as Int16Array<ArrayBuffer>]));
  }
  if (isSilent)
    throw new Error("These bars are silent. Check the mixer; to keep what you play by hand, record a video.");
  return new Blob([headerFor(bytes), ...parts], { type: "audio/wav" });
}
