import { Shelf } from "../shelf";

/** A shelf on a map that the test can look into, and declare full. */
export function memoryShelf() {
  const items = new Map();
  const storage = {
    isFull: false,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, text) {
      if (storage.isFull) throw new DOMException("Full", "QuotaExceededError");
      items.set(key, text);
    },
  };
  return { shelf: new Shelf(() => storage), storage, items };
}
