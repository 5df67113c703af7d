import type { ExecutingOwner } from "./owner";

/** Maps each class whose objects stay active to the method that ends them. */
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
export function ownPlatformObjects(scope: object, executingOwner: ExecutingOwner): void {
  const globals = scope as Record<string, Constructor>;
  for (const [name, method] of Object.entries(ENDED_BY)) {
    globals[name] = new Proxy(globals[name]!, {
      construct(target, args, newTarget) {
        const object = Reflect.construct(target, args, newTarget) as InstanceType<Constructor>;
        executingOwner()?.own(() => object[method]!());
        return object;
      },
    });
  }
}
