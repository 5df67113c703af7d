import aiff from "@audio/decode-aiff";
import caf from "@audio/decode-caf";
import wav from "@audio/decode-wav";
import type { SoundForm } from "./sound-form";

const READERS = { aiff, caf, wav };
const HEADER_BYTES = 44;
const FLOAT = 3;

/** Maps other names for plain samples in an AIFC to those that its reader knows. */
const PLAIN_CODECS: Record<string, string> = { in24: "twos", in32: "twos", "42n1": "sowt", "23ni": "sowt" };

function withKnownCodec(bytes: Uint8Array, { codec }: SoundForm): Uint8Array {
  const known = codec && PLAIN_CODECS[codec.id];
  if (!known) return bytes;
  const copy = new Uint8Array(bytes);
  new TextEncoder().encodeInto(known, copy.subarray(codec.offset));
  return copy;
}

/** Undoes the faults of the readers, whose versions are pinned for that reason. */
function mendFor({ reader, codec, isSignedBytes }: SoundForm): (sample: number) => number {
  // They are read as unsigned.
  if (isSignedBytes) return (sample) => (sample < 0 ? sample + 1 : sample - 1);
  // These are left at 13 and 14 bits, and A-law is upside down.
  if (reader === "caf" && codec?.id === "alaw") return (sample) => -8 * sample;
  if (reader === "caf" && codec?.id === "ulaw") return (sample) => 4 * sample;
  return (sample) => sample;
}

/** Rewrites a sound as a WAV of 32-bit floats, which every browser decodes and resamples. Throws if it is damaged. */
export function toWav(bytes: Uint8Array, form: SoundForm): ArrayBuffer {
  const { channelData, sampleRate } = READERS[form.reader!](withKnownCodec(bytes, form));
  const mend = mendFor(form);
  const channels = channelData.length;
  const frames = channelData[0]?.length ?? 0;
  if (frames === 0) throw new Error("The file holds no sound.");
  const file = new DataView(new ArrayBuffer(HEADER_BYTES + 4 * channels * frames));
  new TextEncoder().encodeInto("RIFF....WAVEfmt ....................data", new Uint8Array(file.buffer));
  file.setUint32(4, file.byteLength - 8, true);
  file.setUint32(16, 16, true);
  file.setUint16(20, FLOAT, true);
  file.setUint16(22, channels, true);
  file.setUint32(24, Math.round(sampleRate), true);
  file.setUint32(28, Math.round(sampleRate) * 4 * channels, true);
  file.setUint16(32, 4 * channels, true);
  file.setUint16(34, 32, true);
  file.setUint32(40, file.byteLength - HEADER_BYTES, true);
  const samples = new Float32Array(file.buffer, HEADER_BYTES);
  channelData.forEach((data, channel) => {
    for (let frame = 0; frame < frames; frame++) samples[frame * channels + channel] = mend(data[frame]!);
  });
  return file.buffer;
}
