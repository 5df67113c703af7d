import { received } from "../errors/received";

/** An asset is decoded once, however many runs play it. */
const decoded = new WeakMap<Blob, Promise<AudioBuffer>>();

export function decodeAsset(context: BaseAudioContext, blob: Blob, name: string): Promise<AudioBuffer> {
  if (!decoded.has(blob))
    decoded.set(
      blob,
      blob.arrayBuffer().then((bytes) => context.decodeAudioData(bytes)),
    );
  return decoded.get(blob)!.catch(() => {
    decoded.delete(blob);
    throw new Error(`${received(name)} is empty, damaged or not audio. Use a wav, mp3, ogg or flac file.`);
  });
}
