import * as Tone from "tone";
import { intercept } from "../intercept";
import { type OwnedTone, toneOwnerOf } from "../owned-tone";
import { sketchToneOf } from "./sketch-tone";

type AnyContext = Tone.BaseContext | BaseAudioContext;

/**
 * What a sketch gets in place of Tone's ways to make and choose a context. Every live context is its owner's, so that
 * its sound passes the mixer. An offline one stays current for that owner alone, also across an `await`.
 */
export function contextFunctions(currentTone: () => OwnedTone): Record<string, unknown> {
  /** A kept resource gets its transport when its code first asks for that. */
  function getContext(): Tone.BaseContext {
    const context = Tone.getContext();
    const owner = toneOwnerOf(context);
    if (owner) sketchToneOf(owner);
    return context;
  }

  function createOffline(...args: unknown[]): Tone.OfflineContext {
    const tone = currentTone();
    const context = Reflect.construct(Tone.OfflineContext, args) as Tone.OfflineContext;
    // Its ticks call the sketch, and entering a sketch's code makes its owner's context the current one.
    intercept(context, "emit", (original, args) => {
      const outer = tone.current;
      tone.current = context;
      try {
        return original(...args);
      } finally {
        tone.current = outer;
        tone.host.restoreToneSoon();
      }
    });
    return context;
  }

  function setContext(context: AnyContext): void {
    const tone = currentTone();
    const isRawOffline = context instanceof OfflineAudioContext && !Object.is(context, tone.host.context);
    if (isRawOffline) tone.use(createOffline(context));
    else tone.use((context as Tone.BaseContext).isOffline ? (context as Tone.BaseContext) : tone.context);
  }

  async function Offline(
    callback: (context: Tone.OfflineContext) => unknown,
    seconds: number,
    channels = 2,
    sampleRate = Tone.getContext().sampleRate,
  ): Promise<Tone.ToneAudioBuffer> {
    const tone = currentTone();
    const outer = tone.current;
    const context = createOffline(channels, seconds, sampleRate);
    tone.use(context);
    try {
      await callback(context);
    } finally {
      // Renderings that overlap may end in any order.
      if (tone.current === context) tone.use(ended.has(outer) ? tone.context : outer);
      ended.add(context);
    }
    return context.render();
  }
  const ended = new WeakSet<object>();

  const Context = new Proxy(Tone.Context, {
    construct(_, [options]: [(Partial<Tone.ContextOptions> & { sampleRate?: number })?]) {
      const { context, caller } = currentTone();
      if (options?.sampleRate && options.sampleRate !== context.sampleRate) {
        caller.warn(
          `All sketches share one audio context, at ${context.sampleRate} Hz. The sampleRate ${options.sampleRate} is not used.`,
        );
      }
      return context;
    },
  });
  const OfflineContext = new Proxy(Tone.OfflineContext, { construct: (_, args) => createOffline(...args) });

  return {
    Context,
    OfflineContext,
    Offline,
    getContext,
    setContext,
    getTransport: () => getContext().transport,
  };
}
