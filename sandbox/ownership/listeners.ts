import { isSketchCode } from "../guard/guard";
import type { ExecutingOwner, SketchOwner } from "./owner";

type Listener = EventListenerOrEventListenerObject;

interface OwnedListeners {
  /** Aborting it removes all of the owner's listeners. */
  removal: AbortController;
  /** One wrapper for each listener, so that the browser still ignores one that is added twice. */
  wrappers: WeakMap<Listener, EventListener>;
  /** The `on…` properties that the owner has set. */
  handlers: WeakMap<EventTarget, Map<string, { handler: unknown; listener?: EventListener }>>;
}

/** Makes event listeners, and `on…` handlers of the window, the document and elements, belong to their owner. */
export function ownListeners(scope: Window & typeof globalThis, executingOwner: ExecutingOwner): void {
  const byOwner = new Map<SketchOwner, OwnedListeners>();
  const { prototype } = scope.EventTarget;
  const { addEventListener: add, removeEventListener: remove } = prototype;

  function listenersOf(owner: SketchOwner): OwnedListeners {
    const known = byOwner.get(owner);
    if (known) return known;
    const listeners = { removal: new AbortController(), wrappers: new WeakMap(), handlers: new WeakMap() };
    byOwner.set(owner, listeners);
    owner.own(() => {
      listeners.removal.abort();
      byOwner.delete(owner);
    });
    return listeners;
  }

  function wrap(owner: SketchOwner, listener: Listener): EventListener {
    return function (this: EventTarget, event) {
      // The run in charge has already answered what the user did.
      if (owner.phase === "waiting" && event instanceof UIEvent) return;
      owner.nowOrAtSwap(() =>
        typeof listener === "function"
          ? owner.apply(listener, this, [event])
          : owner.apply(listener.handleEvent, listener, [event]),
      );
    };
  }

  prototype.addEventListener = function (this: EventTarget | undefined, type, listener, options) {
    const target = this ?? scope;
    const owner = executingOwner();
    // Libraries listen for a sound's end to clean it up, and that may come after its run has ended.
    if (!owner || !listener || (target instanceof AudioNode && !isSketchCode(listener)))
      return add.call(target, type, listener, options);

    const { removal, wrappers } = listenersOf(owner);
    if (!wrappers.has(listener)) wrappers.set(listener, wrap(owner, listener));
    const given = typeof options === "object" && options !== null ? options : { capture: options };
    const signal = given.signal ? AbortSignal.any([given.signal, removal.signal]) : removal.signal;
    add.call(target, type, wrappers.get(listener)!, { ...given, signal });
  };

  prototype.removeEventListener = function (this: EventTarget | undefined, type, listener, options) {
    const wrapped = [...byOwner.values()].map(({ wrappers }) => (listener && wrappers.get(listener)) ?? null);
    for (const each of [listener, ...wrapped]) remove.call(this ?? scope, type, each, options);
  };

  for (const holder of [scope, scope.Document.prototype, scope.HTMLElement.prototype]) {
    for (const name of Object.getOwnPropertyNames(holder).filter((each) => each.startsWith("on"))) {
      const { get, set } = Object.getOwnPropertyDescriptor(holder, name)!;
      if (!get || !set) continue;
      Object.defineProperty(holder, name, {
        get(this: EventTarget) {
          const owner = executingOwner();
          return (owner && byOwner.get(owner)?.handlers.get(this)?.get(name)?.handler) ?? get.call(this);
        },
        set(this: EventTarget, handler: unknown) {
          const owner = executingOwner();
          if (!owner) return set.call(this, handler);
          const { handlers } = listenersOf(owner);
          if (!handlers.has(this)) handlers.set(this, new Map());
          this.removeEventListener(name.slice(2), handlers.get(this)!.get(name)?.listener ?? null);
          const listener =
            typeof handler === "function" ? asListener(handler as (event: Event) => unknown) : undefined;
          handlers.get(this)!.set(name, { handler, listener });
          if (listener) this.addEventListener(name.slice(2), listener);
        },
      });
    }
  }
}

/** An `on…` handler that returns false cancels the event. */
function asListener(handler: (event: Event) => unknown): EventListener {
  return function (this: EventTarget, event) {
    if (handler.call(this, event) === false) event.preventDefault();
  };
}
