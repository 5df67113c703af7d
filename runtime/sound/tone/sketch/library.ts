import * as Tone from "tone";
import { ToneWithContext } from "tone/build/esm/core/context/ToneWithContext.js";
import { currentSoundOwner } from "../../sound-owner";
import { type OwnedTone, toneOwnerOf } from "../owned-tone";
import { loadAssetsByName, whileConstructing } from "./buffers";
import { contextFunctions } from "./contexts";
import { sketchToneOf } from "./sketch-tone";
import { forgiveEarlyStarts } from "./starts";

type Constructor = new (...args: unknown[]) => ToneWithContext<never>;

/** Wraps a Tone class, so that each new instance is adopted by the owner of its context. */
function owning(constructor: Constructor): Constructor {
  const proxy: Constructor = new Proxy(constructor, {
    construct(target, args, newTarget) {
      const object = whileConstructing(
        args,
        () =>
          Reflect.construct(target, args, newTarget === proxy ? target : newTarget) as ToneWithContext<never>,
      );
      // A PolySynth makes and disposes its voices itself.
      const options = args[0] as { context?: unknown; onsilence?: unknown } | undefined;
      const owner = options?.context && options.onsilence ? undefined : toneOwnerOf(object);
      if (owner) sketchToneOf(owner).adopt(object);
      return object;
    },
  });
  return proxy;
}

const isWrapped = (value: unknown): value is Constructor =>
  (value as { prototype?: unknown }).prototype instanceof ToneWithContext ||
  value === Tone.ToneAudioBuffer ||
  value === Tone.ToneAudioBuffers;

function createShared(): Record<string, unknown> {
  loadAssetsByName();
  forgiveEarlyStarts();
  const entries = Object.entries(Tone).map(([name, value]) => [
    name,
    isWrapped(value) ? owning(value) : value,
  ]);
  return { ...Object.fromEntries(entries), ...contextFunctions(() => currentSoundOwner().sound.tone) };
}

let shared: Record<string, unknown> | undefined;

/** What `import … from "tone"` gives: all of Tone, with the owner's own transport and destination. */
export function toneLibrary(tone: OwnedTone): Record<string, unknown> {
  shared ??= createShared();
  sketchToneOf(tone);
  const { context } = tone;
  const { transport: Transport, destination: Destination, draw: Draw, listener: Listener } = context;
  return { ...shared, context, Transport, Destination, Master: Destination, Draw, Listener };
}
