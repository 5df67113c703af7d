const DEPTH = 4;
const ITEMS = 100;

/** A value as the console shows it, in about `room` characters. It calls no getter and survives cycles. */
export function describe(root: unknown, room: number): string {
  const open = new Set<object>();

  function list<Item>(items: Iterable<Item>, count: number, show: (item: Item) => string): string {
    const parts: string[] = [];
    for (const item of items) {
      if (parts.length >= ITEMS || room <= 0) break;
      parts.push(show(item));
      room -= 2;
    }
    if (count > parts.length) parts.push(`… ${count - parts.length} more`);
    return parts.join(", ");
  }

  function showObject(value: object): string {
    const name = (Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? "Object";
    if (value instanceof Error) return `${value.name}: ${value.message}`;
    if (value instanceof Date || value instanceof RegExp) return String(value);
    if (open.has(value)) return "[circular]";
    if (open.size >= DEPTH) return Array.isArray(value) ? "[…]" : "{…}";

    open.add(value);
    try {
      if (Array.isArray(value)) return `[${list(value, value.length, show)}]`;
      if (value instanceof Set) return `${name} {${list(value, value.size, show)}}`;
      if (value instanceof Map) {
        return `${name} {${list(value, value.size, ([key, item]) => `${show(key)} => ${show(item)}`)}}`;
      }
      if (ArrayBuffer.isView(value) && !(value instanceof DataView)) {
        return `${name} [${list(value as Uint8Array, (value as Uint8Array).length, show)}]`;
      }
      const keys = Object.keys(value);
      const members = list(keys, keys.length, (key) => {
        const property = Object.getOwnPropertyDescriptor(value, key)!;
        room -= key.length;
        return `${key}: ${"value" in property ? show(property.value) : "[getter]"}`;
      });
      return `${name === "Object" ? "" : `${name} `}{${members && ` ${members} `}}`;
    } finally {
      open.delete(value);
    }
  }

  function show(value: unknown): string {
    if (typeof value === "object" && value !== null) return showObject(value);
    let text: string;
    if (typeof value === "string") text = JSON.stringify(value.slice(0, Math.max(room, 0) + 1));
    else if (typeof value === "function") text = `[function ${value.name || "(anonymous)"}]`;
    else text = typeof value === "bigint" ? `${value}n` : String(value);
    room -= text.length;
    return text;
  }

  const limit = room;
  try {
    return shorten(show(root), limit);
  } catch {
    // Another window, or a revoked proxy.
    return "[unreadable]";
  }
}

export function shorten(text: string, most: number): string {
  return text.length > most ? `${text.slice(0, most - 1)}…` : text;
}
