import type { SoundSystem } from "../../runtime/sound/sound-system";
import type { Ambient } from "./owner";

/** Objects that stay active until a method ends them. */
const ENDED_BY = {
  Worker: "terminate",
  WebSocket: "close",
  EventSource: "close",
  BroadcastChannel: "close",
  MutationObserver: "disconnect",
  ResizeObserver: "disconnect",
  IntersectionObserver: "disconnect",
  PerformanceObserver: "disconnect",
};

type Constructor = new (...args: unknown[]) => Record<string, () => void>;

/** Makes workers, sockets and observers belong to the owner that makes them. */
export function ownPlatformObjects(scope: object, ambient: Ambient): void {
  const globals = scope as Record<string, Constructor>;
  for (const [name, ending] of Object.entries(ENDED_BY)) {
    globals[name] = new Proxy(globals[name]!, {
      construct(target, args, newTarget) {
        const object = Reflect.construct(target, args, newTarget) as InstanceType<Constructor>;
        ambient()?.own(() => object[ending]!());
        return object;
      },
    });
  }
}

/**
 * Leads plain Web Audio through its owner's gate and the limiter: a sketch's `new AudioContext()` is the shared one,
 * whose `destination` is the owner's. The answer pauses the sketch's media elements, which no gate can reach.
 */
export function ownWebAudio(scope: typeof globalThis, system: SoundSystem, ambient: Ambient): () => void {
  const { context } = system;
  const { destination } = context;
  Object.defineProperties(context, {
    destination: {
      get: () => system.givenDestination ?? ambient()?.sound.rawInput ?? destination,
    },
    close: { value: () => Promise.resolve() },
  });
  scope.AudioContext = new Proxy(scope.AudioContext, {
    construct: (target, args, newTarget) =>
      ambient() ? context : (Reflect.construct(target, args, newTarget) as object),
  });

  for (const { prototype } of [scope.AudioScheduledSourceNode, scope.AudioBufferSourceNode]) {
    const { start } = prototype;
    prototype.start = function (this: AudioScheduledSourceNode, ...args: [number?]) {
      start.apply(this, args);
      if (this.context === context) ambient()?.sound.started(this);
    };
  }

  const playing = new Set<HTMLMediaElement>();
  const { play } = scope.HTMLMediaElement.prototype;
  scope.HTMLMediaElement.prototype.play = function () {
    if (!playing.has(this)) ambient()?.own(() => (this.pause(), playing.delete(this)));
    playing.add(this);
    return play.call(this);
  };
  return () => playing.forEach((element) => element.pause());
}
