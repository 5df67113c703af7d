import type { ExecutingOwner } from "./owner";

type Start = (callback: unknown, ...rest: unknown[]) => number;
type Cancel = (id: number) => void;

/** Timeouts and intervals draw their ids from one pool, and either kind's cancel function works on both. */
const FAMILIES = [
  { starts: ["setTimeout", "setInterval"], cancels: ["clearTimeout", "clearInterval"] },
  { starts: ["requestAnimationFrame"], cancels: ["cancelAnimationFrame"] },
  { starts: ["requestIdleCallback"], cancels: ["cancelIdleCallback"] },
];

/** Makes timers and animation frames belong to the owner that starts them. */
export function ownTimers(scope: object, executingOwner: ExecutingOwner): void {
  const globals = scope as Record<string, Start | Cancel | undefined>;

  for (const { starts, cancels } of FAMILIES) {
    const cancel = (globals[cancels[0]!] as Cancel | undefined)?.bind(scope);
    if (!cancel) continue;
    const disowners = new Map<number, () => void>();
    const clear = (id: number): void => {
      cancel(id);
      disowners.get(id)?.();
      disowners.delete(id);
    };
    for (const name of cancels) globals[name] = clear;

    for (const name of starts) {
      const start = (globals[name] as Start).bind(scope);
      globals[name] = (callback: unknown, ...rest: unknown[]): number => {
        const owner = executingOwner();
        if (!owner || typeof callback !== "function") return start(callback, ...rest);

        // An interval that fires many times while its owner waits is called only once at the swap.
        let isDeferred = false;
        const id = start(
          (...args: unknown[]) => {
            if (isDeferred) return;
            isDeferred = true;
            owner.nowOrAtSwap(() => {
              isDeferred = false;
              if (!disowners.has(id)) return;
              if (name !== "setInterval") clear(id);
              owner.apply(callback, undefined, args);
            });
          },
          ...rest,
        );
        disowners.set(
          id,
          owner.own(() => clear(id)),
        );
        return id;
      };
    }
  }
}
