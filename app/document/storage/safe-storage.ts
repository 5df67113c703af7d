const PREFIX = "attacca.";

/** Attacca's keys in a Web Storage that may be full or forbidden. Nothing here throws. */
export class SafeStorage {
  readonly #storage: Storage | undefined;

  /** It takes a function, because even reading `localStorage` throws where that is forbidden. */
  constructor(storage = (): Storage => localStorage) {
    try {
      this.#storage = storage();
    } catch {
      this.#storage = undefined;
    }
  }

  get isAvailable(): boolean {
    return this.#attempt((storage) => storage.getItem(PREFIX)) !== undefined;
  }

  read(key: string): string | undefined {
    return this.#attempt((storage) => storage.getItem(PREFIX + key)) ?? undefined;
  }

  /** Returns whether it was stored. */
  write(key: string, text: string): boolean {
    const isStored = this.#attempt((storage) => {
      storage.setItem(PREFIX + key, text);
      return true;
    });
    return isStored ?? false;
  }

  remove(key: string): void {
    this.#attempt((storage) => storage.removeItem(PREFIX + key));
  }

  /** What follows `start` in each key that begins with it. */
  namesAfter(start: string): string[] {
    const keys = this.#attempt((storage) =>
      Array.from({ length: storage.length }, (_, at) => storage.key(at)),
    );
    return (keys ?? []).flatMap((key) =>
      key?.startsWith(PREFIX + start) ? key.slice((PREFIX + start).length) : [],
    );
  }

  #attempt<Result>(use: (storage: Storage) => Result): Result | undefined {
    try {
      return this.#storage && use(this.#storage);
    } catch {
      return undefined;
    }
  }
}
