import { expect, test } from "vitest";
import { press } from "../../app/ui/commands/testing/press";
import { keyOf, shortcutsOf } from "./shortcut";

test.each([
  ["US", "ctrl KeyK k", ["Mod+K"]],
  ["US, Caps Lock", "ctrl KeyK K", ["Mod+K"]],
  ["US", "ctrl shift KeyH H", ["Mod+Shift+H"]],
  ["US", "ctrl shift Space ␣", ["Mod+Shift+Space"]],
  ["US", "F4 F4", ["F4"]],
  ["US", "ctrl NumpadEnter Enter", ["Mod+Enter"]],
  ["US", "ctrl NumpadDecimal .", ["Mod+."]],
  ["US", "ctrl NumpadAdd +", ["Mod+Plus"]],
  ["US", "ctrl shift Period >", ["Mod+Shift+.", "Mod+>", "Mod+Shift+>"]],
  ["US", "ctrl shift Digit2 @", ["Mod+Shift+2", "Mod+@", "Mod+Shift+@"]],
  ["US", "alt KeyN n", ["Alt+N"]],
  ["US", "ctrl alt KeyN n", ["Mod+Alt+N"]],
  ["US", "meta Enter Enter", ["Meta+Enter", "Mod+Enter"]],
  ["US", "meta KeyK k", ["Meta+K"]],
  ["AZERTY", "ctrl KeyQ a", ["Mod+A"]],
  ["AZERTY", "ctrl Semicolon m", ["Mod+M"]],
  ["AZERTY", "ctrl shift Comma .", ["Mod+.", "Mod+Shift+."]],
  ["AZERTY", "ctrl Period :", ["Mod+:"]],
  ["AZERTY", "ctrl Digit2 é", ["Mod+2", "Mod+É"]],
  ["AZERTY", "ctrl shift Digit2 2", ["Mod+Shift+2", "Mod+2"]],
  ["QWERTZ", "ctrl KeyY z", ["Mod+Z"]],
  ["QWERTZ", "ctrl Semicolon ö", ["Mod+Ö"]],
  ["QWERTZ", "ctrl shift Semicolon Ö", ["Mod+Shift+Ö"]],
  ["QWERTZ", "ctrl Minus ß", ["Mod+ß"]],
  ["QWERTZ", "ctrl shift Digit7 /", ["Mod+Shift+7", "Mod+/", "Mod+Shift+/"]],
  ["Dvorak", "ctrl KeyV k", ["Mod+K"]],
  ["Dvorak", "ctrl KeyE .", ["Mod+."]],
  ["Dvorak", "ctrl Period v", ["Mod+V"]],
  ["Russian", "ctrl KeyK л", ["Mod+K"]],
  ["Russian", "ctrl shift KeyH Р", ["Mod+Shift+H"]],
  ["Russian", "ctrl Period ю", ["Mod+."]],
  ["Russian", "ctrl Slash .", ["Mod+."]],
  ["Greek", "ctrl KeyK κ", ["Mod+K"]],
  ["Hebrew", "ctrl KeyK ל", ["Mod+K"]],
  ["Hebrew", "ctrl Period ץ", ["Mod+."]],
  ["Hebrew", "ctrl shift KeyF F", ["Mod+Shift+F"]],
  ["Arabic", "ctrl KeyB لا", ["Mod+B"]],
  ["Arabic", "ctrl shift KeyF [", ["Mod+[", "Mod+Shift+[", "Mod+Shift+F"]],
  ["Arabic", "ctrl shift KeyQ َ", ["Mod+Shift+Q"]],
])("on a PC, %s: %s", (_, words, shortcuts) => {
  expect(shortcutsOf(press(words), false)).toEqual(shortcuts);
});

test.each([
  ["meta KeyK k", ["Mod+K"]],
  ["ctrl KeyK k", ["Ctrl+K"]],
  ["meta Enter Enter", ["Mod+Enter"]],
  ["ctrl shift Enter Enter", ["Ctrl+Shift+Enter", "Mod+Shift+Enter"]],
  ["ctrl Period .", ["Ctrl+.", "Mod+."]],
  ["meta shift KeyH h", ["Mod+Shift+H"]],
  ["meta shift Period .", ["Mod+Shift+."]],
  ["meta alt KeyK ˚", ["Mod+Alt+K"]],
  ["meta alt KeyN Dead", ["Mod+Alt+N"]],
  ["meta alt Space \u00a0", ["Mod+Alt+Space"]],
  ["alt Enter Enter", ["Alt+Enter"]],
])("on a Mac: %s", (words, shortcuts) => {
  expect(shortcutsOf(press(words), true)).toEqual(shortcuts);
});

test.each([
  ["a letter", "KeyK k", false],
  ["a capital", "shift KeyK K", false],
  ["a space", "shift Space ␣", false],
  ["AltGr on QWERTZ", "ctrl alt Digit7 {", false],
  ["AltGr on QWERTZ", "ctrl alt KeyQ @", false],
  ["AltGr on AZERTY", "ctrl alt Digit5 [", false],
  ["AltGr in Polish", "ctrl alt KeyN ń", false],
  ["AltGr in Ukrainian", "ctrl alt KeyU ґ", false],
  ["AltGr in Lithuanian", "ctrl alt Digit1 1", false],
  ["a dead key with AltGr", "ctrl alt Digit2 Dead", false],
  ["a dead key", "ctrl Equal Dead", false],
  ["an Alt code", "alt Numpad6 6", false],
  ["an input method", "ctrl Enter Process", false],
  ["a keyboard on the screen", "Unidentified Unidentified", false],
  ["a modifier", "ctrl shift ShiftLeft Shift", false],
  ["Option on a German Mac", "alt KeyL @", true],
  ["Option on a French Mac", "alt shift Digit5 [", true],
  ["a dead key with Option", "alt KeyE Dead", true],
])("%s is no shortcut: %s", (_, words, isMac) => {
  expect(shortcutsOf(press(words), isMac)).toEqual([]);
});

test.each([
  ["AltGr that types a plain letter", "ctrl alt KeyI i", { getModifierState: () => true }, []],
  ["AltGr still held at Enter", "ctrl alt Enter Enter", { getModifierState: () => true }, ["Enter"]],
  ["Ctrl with AltGr on Linux", "ctrl Digit8 [", { getModifierState: () => true }, ["Mod+8", "Mod+["]],
  ["a composition", "ctrl Enter Enter", { isComposing: true }, []],
  ["the end of a composition in Safari", "ctrl Enter Enter", { keyCode: 229 }, []],
  ["autofill", "ctrl KeyK k", { key: undefined, code: undefined }, []],
])("an event from %s", (_, words, more, shortcuts) => {
  const event = { ...press(words), getModifierState: () => false, ...more };
  expect(shortcutsOf(keyOf(event, true, false), false)).toEqual(shortcuts);
});
