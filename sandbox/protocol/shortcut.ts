import type { StageKey } from "./reports";

export function matches(
  shortcut: string,
  { key, code, ctrlKey, metaKey, shiftKey, altKey }: StageKey,
): boolean {
  const parts = shortcut.split("+");
  const name = parts.at(-1)!;
  if (parts.includes("Mod") !== Boolean(ctrlKey || metaKey) || parts.includes("Alt") !== Boolean(altKey))
    return false;
  // The position counts only in other scripts than Latin: on Dvorak, Ctrl and that key is Paste.
  if (name === ".") return key === "." || (code === "Period" && !/^[ -~]$/.test(key));
  return parts.includes("Shift") === Boolean(shiftKey) && key.toLowerCase() === name.toLowerCase();
}
