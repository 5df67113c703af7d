/** Caches values by owner, such as an audio context, and by key. They are freed with their owner. */
export class Cache<Value> {
  readonly #owners = new WeakMap<object, Map<unknown, Value>>();

  get(owner: object, key: unknown, create: () => Value): Value {
    const values = this.#owners.get(owner) ?? new Map<unknown, Value>();
    const value = values.get(key) ?? create();
    this.#owners.set(owner, values.set(key, value));
    return value;
  }
}
