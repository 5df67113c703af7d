import { whyUndecoded } from "../../assets/sound-form";
import { received } from "../../errors/received";

/** An asset is decoded once for each sample rate, however many runs play it. */
const decoded = new WeakMap<Blob, Map<number, Promise<AudioBuffer>>>();

export function decodeAsset(context: BaseAudioContext, blob: Blob, name: string): Promise<AudioBuffer> {
  const { sampleRate } = context;
  const byRate = decoded.get(blob) ?? new Map<number, Promise<AudioBuffer>>();
  decoded.set(blob, byRate);
  if (!byRate.has(sampleRate))
    byRate.set(
      sampleRate,
      blob.arrayBuffer().then((bytes) => context.decodeAudioData(bytes)),
    );
  return byRate.get(sampleRate)!.catch(async (error: unknown) => {
    byRate.delete(sampleRate);
    // Any other error is a failure to fetch the readers of rarer forms.
    if (!(error instanceof DOMException)) throw error;
    throw new Error(`${received(name)} ${whyUndecoded(new Uint8Array(await blob.arrayBuffer()))}`);
  });
}
