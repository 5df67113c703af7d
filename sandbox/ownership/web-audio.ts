import type { SoundSystem } from "../../runtime/sound/sound-system";
import type { ExecutingOwner } from "./owner";

/**
 * Leads plain Web Audio through its owner's gate and the limiter. In a sketch, `new AudioContext()` returns the
 * shared context, and that context's `destination` is the owner's gate.
 */
export function ownWebAudio(
  scope: typeof globalThis,
  system: Pick<SoundSystem, "context" | "givenDestination">,
  executingOwner: ExecutingOwner,
): void {
  const { context } = system;
  const { destination } = context;
  Object.defineProperties(context, {
    destination: {
      get: () => system.givenDestination ?? executingOwner()?.sound.rawInput ?? destination,
    },
    close: { value: () => Promise.resolve() },
  });
  scope.AudioContext = new Proxy(scope.AudioContext, {
    construct: (target, args, newTarget) =>
      executingOwner() ? context : (Reflect.construct(target, args, newTarget) as object),
  });

  for (const { prototype } of [scope.AudioScheduledSourceNode, scope.AudioBufferSourceNode]) {
    const { start } = prototype;
    prototype.start = function (this: AudioScheduledSourceNode, ...args: [number?]) {
      start.apply(this, args);
      if (this.context === context) executingOwner()?.sound.started(this);
    };
  }
}
