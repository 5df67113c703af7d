import * as Tone from "tone";
import { withOrigin } from "../../../errors/origin";
import { isAssetAddress } from "../../../assets/address";
import { currentOwner } from "../../../run/current-run";
import { decodeAsset } from "../../files/decode";
import { intercept } from "../intercept";

/** Set while a constructor runs that was given no `onerror`. Tone would drop its failure to load in silence. */
let isUnwatched = false;

export function whileConstructing<Made>(args: unknown[], construct: () => Made): Made {
  const outer = isUnwatched;
  isUnwatched = !args.some((each) => typeof each === "object" && each !== null && "onerror" in each);
  try {
    return construct();
  } finally {
    isUnwatched = outer;
  }
}

/** `reverse` changes a buffer in place, so each gets a copy of the decoded asset. */
function copyOf(buffer: AudioBuffer): AudioBuffer {
  const copy = new AudioBuffer(buffer);
  for (let channel = 0; channel < buffer.numberOfChannels; channel++)
    copy.copyToChannel(buffer.getChannelData(channel), channel);
  return copy;
}

/** Lets all of Tone's players take an asset's name as their URL. What a set-up loads is there before the swap. */
export function loadAssetsByName(): void {
  intercept(Tone.ToneAudioBuffer, "load", (original, [url]) => {
    const owner = currentOwner.find();
    const address = Tone.ToneAudioBuffer.baseUrl.replace(/([^/])$/, "$1/") + String(url);
    if (!owner || !isAssetAddress(address)) return original(url);
    const { run } = owner;
    const origin = new Error();
    const context = Tone.getContext().rawContext as unknown as BaseAudioContext;
    const loading = (async () =>
      copyOf(await decodeAsset(context, run.assets.get(address), address)))().catch((error: Error) =>
      Promise.reject(withOrigin(error, origin)),
    );
    if (isUnwatched)
      loading.catch(({ message }: Error) => owner.onceInCharge(() => owner.warn(message, origin)));
    run.waitFor(isUnwatched ? loading : loading.catch(() => undefined));
    return loading;
  });
}
