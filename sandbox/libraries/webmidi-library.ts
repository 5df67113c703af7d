import type { Downloads } from "./downloads";
import type { SketchOwner } from "../ownership/owner";
import type { Namespace } from "../protocol/program";

interface Emitter {
  eventsSuspended: boolean;
  eventMap: Record<string | symbol, object[] | undefined>;
  emit(event: string, ...args: unknown[]): unknown[];
}

const ANY_EVENT = Symbol.for("Any event");

/** A copy of the real library for one run, so that its listeners and settings end with the run. */
export async function loadWebMidi(downloads: Downloads, run: SketchOwner): Promise<Namespace> {
  const library = await downloads.evaluate<Namespace>("webmidi");
  const prototype = Object.getPrototypeOf(Object.getPrototypeOf(library.WebMidi)) as Emitter;
  const { emit } = prototype;
  /** The guard blocks a halted callback by its identity, so each listener gets a callback of its own. */
  const callbacks = new WeakMap<object, (work: () => void) => void>();

  // Each listener is called alone under the guard, so that one that throws or hangs does not stop the others.
  prototype.emit = function (this: Emitter, event, ...args) {
    const results: unknown[] = [];
    for (const listener of [...(this.eventMap[ANY_EVENT] ?? []), ...(this.eventMap[event] ?? [])]) {
      const alone = { eventsSuspended: this.eventsSuspended, eventMap: { [event]: [listener] } };
      if (!callbacks.has(listener)) callbacks.set(listener, (work) => work());
      run.call(callbacks.get(listener)!, () => results.push(...emit.call(alone, event, ...args)));
    }
    return results;
  };
  return library;
}
