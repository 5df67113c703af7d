import { SafeStorage } from "../safe-storage";

/** A shelf on a map that the test can look into, and declare full. */
export function memoryStorage() {
  const items = new Map();
  const browser = {
    isFull: false,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => items.delete(key),
    setItem(key, text) {
      if (browser.isFull) throw new DOMException("Full", "QuotaExceededError");
      items.set(key, text);
    },
  };
  return { storage: new SafeStorage(() => browser), browser, items };
}
