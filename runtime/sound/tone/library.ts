import * as Tone from "tone";
import { ToneWithContext } from "tone/build/esm/core/context/ToneWithContext.js";
import { type OwnedTone, toneOwnerOf } from "./owned-tone";

type Constructor = new (...args: unknown[]) => ToneWithContext<never>;

/** Wraps a Tone class, so that each new instance is adopted by the owner of its context. */
function owning(constructor: Constructor): Constructor {
  const proxy: Constructor = new Proxy(constructor, {
    construct(target, args, newTarget) {
      const object = Reflect.construct(
        target,
        args,
        newTarget === proxy ? target : newTarget,
      ) as ToneWithContext<never>;
      // A PolySynth makes and disposes its voices itself.
      const options = args[0] as { context?: unknown; onsilence?: unknown } | undefined;
      if (!(options?.context && options.onsilence)) toneOwnerOf(object)?.adopt(object);
      return object;
    },
  });
  return proxy;
}

let classes: Record<string, unknown> | undefined;

/** What `import … from "tone"` gives: all of Tone, with the owner's own transport and destination. */
export function toneLibrary({ context }: OwnedTone): Record<string, unknown> {
  classes ??= Object.fromEntries(
    Object.entries(Tone).map(([name, value]) => [
      name,
      (value as { prototype?: unknown }).prototype instanceof ToneWithContext
        ? owning(value as Constructor)
        : value,
    ]),
  );
  const { transport: Transport, destination: Destination, draw: Draw, listener: Listener } = context;
  return { ...classes, context, Transport, Destination, Master: Destination, Draw, Listener };
}
