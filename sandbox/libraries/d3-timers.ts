import type * as D3 from "d3";
import type { Guard } from "../guard/guard";
import type { SketchOwner } from "../ownership/owner";

export interface D3Host {
  readonly guard: Guard<SketchOwner>;
  readonly document: Document;
  /** Whether the element is removed when this owner ends. */
  endsWith(owner: SketchOwner, element: Element): boolean;
}

/** Where d3-transition keeps an element's transitions. */
interface Transitioning extends Element {
  __transition?: Record<string, { timer: D3.Timer }>;
}

/**
 * D3 drives all its timers, transitions and simulations from one animation frame, and never asks for another if
 * that is cancelled. So that frame belongs to no run, and each timer belongs to the owner that started it.
 */
export function ownD3Timers(d3: typeof D3, { guard, document, endsWith }: D3Host): void {
  const prototype = d3.timer.prototype as D3.Timer;
  const { restart, stop } = prototype;
  const owners = new WeakMap<D3.Timer, SketchOwner>();
  const running = new Map<SketchOwner, Set<D3.Timer>>();

  function adopt(timer: D3.Timer, owner: SketchOwner): void {
    owners.set(timer, owner);
    const timers = running.get(owner);
    if (timers) return void timers.add(timer);
    running.set(owner, new Set([timer]));
    owner.own(() => end(owner));
  }

  /** Stops an owner's timers. A transition goes on if its element does, as a note's or a kept one may. */
  function end(owner: SketchOwner): void {
    const timers = running.get(owner)!;
    running.delete(owner);
    const successor = owner.effectiveOwner;
    const outlives = (element: Transitioning): boolean =>
      !successor.ended && element.__transition !== undefined && !endsWith(owner, element);
    for (const element of [...document.querySelectorAll<Transitioning>("*")].filter(outlives)) {
      for (const { timer } of Object.values(element.__transition!))
        if (timers.delete(timer)) adopt(timer, successor);
    }
    for (const timer of timers) timer.stop();
    // `d3.now()` stands still until the next frame, and this owner's timers may have been the last to ask for one.
    guard.outside(() => d3.timeout(() => {}));
  }

  prototype.restart = function (callback, delay, time) {
    const known = owners.get(this);
    const owner = known && !known.ended ? known : guard.current?.owner;
    const call = (elapsedMs: number): void => {
      const current = owners.get(this)!;
      if (current.phase !== "waiting") current.apply(callback, undefined, [elapsedMs]);
    };
    guard.outside(() =>
      restart.call(this, owner && typeof callback === "function" ? call : callback, delay, time),
    );
    if (owner) adopt(this, owner);
  };

  prototype.stop = function () {
    running.get(owners.get(this)!)?.delete(this);
    guard.outside(() => stop.call(this));
  };
}
