type Handlers = Record<string, (...values: never[]) => unknown>;

/** Tells of events by name. `Events` maps each name to the type of its handler. */
export class Emitter<Events extends Handlers> {
  readonly #handlers = new Map<keyof Events, Handlers[string][]>();

  /** Returns the function that takes the handler away. */
  readonly on = <Name extends keyof Events>(name: Name, handler: Events[Name]): (() => void) => {
    this.#handlers.set(name, [...this.#handlersOf(name), handler]);
    return () => {
      const others = this.#handlersOf(name).filter((each) => each !== handler);
      this.#handlers.set(name, others);
    };
  };

  /** Returns what the handlers did. */
  emit<Name extends keyof Events>(name: Name, ...values: Parameters<Events[Name]>): unknown[] {
    return this.#handlersOf(name).map((handler) => handler(...values));
  }

  #handlersOf(name: keyof Events): Handlers[string][] {
    return this.#handlers.get(name) ?? [];
  }
}
