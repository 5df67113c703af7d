// A shortcut is written `Mod+Ctrl+Meta+Alt+Shift+Name`, with the modifiers that it has in that order.
// `Mod` is Cmd on a Mac and Ctrl elsewhere; `Ctrl` and `Meta` are the one of the two that `Mod` is not.
import { capOf, hasCase, usLayout } from "../../runtime/views/typing/layout";
import type { StageKey } from "./reports";

export const IS_MAC = /Mac|iPhone|iPad/.test(globalThis.navigator?.userAgent ?? "");

const US_KEYS = new Map(Object.entries(usLayout()));
const NAMED = /^[A-Z][A-Za-z0-9]+$/;
const MODIFIER = /^(Control|Meta|OS|Alt|AltGraph|Shift|Fn|\w+Lock)$/;
/** What a browser reports in place of a key that belongs to an accent or an input method. */
const UNFINISHED = /^(Dead|Process|Unidentified|)$/;
const OTHER_SCRIPT = /[^\p{Script=Latin}\p{Script=Common}]/u;
/** With these, Ctrl and Cmd mean nothing of their own, so either will do. */
const EITHER_MODIFIER = ["Enter", "."];

export function keyOf(event: KeyboardEvent, inTextField: boolean, isMac = IS_MAC): StageKey {
  // Autofill sends key events that have no key.
  const { code = "", key = "", repeat, ctrlKey, metaKey, shiftKey, altKey } = event;
  // Windows may report AltGr as Ctrl and Alt.
  const isAltGr = !isMac && ctrlKey && altKey && event.getModifierState("AltGraph");
  return {
    type: event.type as StageKey["type"],
    code,
    // Safari ends a composition before it reports the key that did, which only the key code gives away.
    key: event.isComposing || (event.keyCode === 229 && key === "Enter") ? "Process" : key,
    repeat,
    ctrlKey: ctrlKey && !isAltGr,
    metaKey,
    shiftKey,
    altKey: altKey && !isAltGr,
    inTextField,
  };
}

export const isModifier = ({ key }: StageKey): boolean => MODIFIER.test(key);

/** Whether the key is part of writing, in some layout. */
export function isTyping({ key, code, ctrlKey, metaKey, altKey }: StageKey, isMac = IS_MAC): boolean {
  if (UNFINISHED.test(key)) return !(key === "Dead" && isMac && altKey && (ctrlKey || metaKey));
  if (NAMED.test(key) || metaKey) return false;
  if (isMac) return !ctrlKey;
  // Ctrl and Alt stand in for AltGr on Windows, where Alt with the number pad also types.
  if (ctrlKey) return altKey && !/^[a-z]$/i.test(key);
  return !altKey || code.startsWith("Numpad");
}

/** The shortcuts that a key press may mean, the likeliest first. Typing means none. */
export function shortcutsOf(key: StageKey, isMac = IS_MAC): string[] {
  if (isModifier(key) || isTyping(key, isMac)) return [];
  const [mod, other] = isMac ? [key.metaKey, key.ctrlKey] : [key.ctrlKey, key.metaKey];
  const spell = (modifiers: (string | false)[], [shift, name]: Reading): string =>
    [...modifiers, key.altKey && "Alt", shift && "Shift", name === "+" ? "Plus" : name]
      .filter(Boolean)
      .join("+");
  const readings = readingsOf(key, isMac);
  const standIns = other && !mod ? readings.filter(([, name]) => EITHER_MODIFIER.includes(name)) : [];
  const shortcuts = [
    ...readings.map((each) => spell([mod && "Mod", other && (isMac ? "Ctrl" : "Meta")], each)),
    ...standIns.map((each) => spell(["Mod"], each)),
  ];
  return [...new Set(shortcuts)];
}

type Reading = [shift: boolean, name: string];

/** A key goes by what it types, as on Dvorak. It goes by its place on a US keyboard where that is no help. */
function readingsOf({ key, code, shiftKey, altKey }: StageKey, isMac: boolean): Reading[] {
  if (code === "Space") return [[shiftKey, "Space"]];
  if (NAMED.test(key) && key !== "Dead") return [[shiftKey, key]];
  if (/^[a-z]$/i.test(key)) return [[shiftKey, capOf(key)]];
  const us = US_KEYS.get(code);
  const byPlace: Reading[] = us?.character ? [[shiftKey, capOf(us.character)]] : [];
  // On a Mac, Option changes the character, and with Cmd held Shift may not.
  if (OTHER_SCRIPT.test(key) || (isMac && (altKey || key === us?.character))) return byPlace;
  // Shift may be there only to reach the character, as for the dot and the digits of AZERTY.
  const shifts = shiftKey && !hasCase(key) ? [false, true] : [shiftKey];
  const byCharacter = shifts.map((shift): Reading => [shift, capOf(key)]);
  const hasUsPlace = code.startsWith("Digit") || key === us?.character || (shiftKey && key === us?.shift);
  if (hasUsPlace) return [...byPlace, ...byCharacter];
  // Arabic has brackets on the shifted letters.
  return shiftKey && code.startsWith("Key") ? [...byCharacter, ...byPlace] : byCharacter;
}
