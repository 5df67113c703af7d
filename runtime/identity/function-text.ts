// Chance in patterns and the identity of `keep` depend on the compiled text of a sketch's functions.
// No other code reads that text for them. It is a stored format: if it changes, old links play other notes.
//
// So every compiler must give what version 0.1 gave: esbuild's printing, with its indentation and
// renamed variables, and that version's hooks with their numbers. Other additions go through `uncounted`.

const OPEN = "/*$attacca<*/";
const CLOSE = "/*$attacca>*/";
const UNCOUNTED = /\/\*\$attacca<\*\/.*?\/\*\$attacca>\*\//gs;
const HOOK_NUMBER = /(\$attacca\.\w+\()\d+/g;

/**
 * Marks code that a compiler inserts, so that it changes neither chance nor `keep`. To wrap an expression,
 * mark the opening and the closing piece each by itself. A new hook must number its places in a list of its
 * own, because the numbers of the old hooks count.
 */
export function uncounted(code: string): string {
  return `${OPEN}${code}${CLOSE}`;
}

const asReleased = (compiled: string): string => compiled.replace(UNCOUNTED, "");

/** The text from which a pattern takes its chance when a method is given `callback`. */
export function textForChance(callback: object): string {
  return asReleased(String(callback));
}

/** `keep` builds anew when this text changes. It lacks the hooks' numbers, which shift when other code is edited. */
export function textForKeep(create: () => unknown): string {
  return asReleased(Function.prototype.toString.call(create)).replace(HOOK_NUMBER, "$1");
}
