import { soundFormOf } from "../../runtime/assets/sound-form";
import type { LoadReaders } from "./requests";

/** Lets `decodeAudioData` read AIFF, CAF and the rarer kinds of WAV, which most browsers refuse. */
export function decodeMoreSounds(scope: typeof globalThis, loadReaders: LoadReaders): void {
  const { prototype } = scope.BaseAudioContext;
  const decode = prototype.decodeAudioData;

  async function decodeAny(context: BaseAudioContext, data: ArrayBuffer): Promise<AudioBuffer> {
    const form = data instanceof ArrayBuffer ? soundFormOf(new Uint8Array(data)) : undefined;
    if (form?.isMisread) throw new DOMException(`Unable to decode ${form.name}`, "EncodingError");
    if (!form?.reader) return decode.call(context, data);
    try {
      // The browser takes the bytes away, even when it fails.
      return await decode.call(context, data.slice(0));
    } catch (refusal) {
      const { toWav } = await loadReaders();
      try {
        return await decode.call(context, toWav(new Uint8Array(data), form));
      } catch {
        throw refusal;
      }
    }
  }

  prototype.decodeAudioData = function (this: BaseAudioContext, data, succeeded, failed) {
    const decoding = decodeAny(this, data);
    if (succeeded || failed) void decoding.then(succeeded, failed);
    return decoding;
  };
}
