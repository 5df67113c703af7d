import type { Key } from "../../keys/key";

/** What a key types, alone and with Shift. */
export interface Legend {
  readonly character: string;
  readonly shift: string;
  /** Whether the user's keyboard is known to have it, rather than taken to be a US one. */
  readonly isKnown?: boolean;
}

/** The legends of the keys that type, by their position. */
export type Layout = Readonly<Record<string, Legend>>;

/** The keys of each row, with their widths where those are not 1. Every row is `ROW_WIDTH` wide. */
const ROWS = [
  "Escape:1.5 F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 Delete:1.5",
  "Backquote 1 2 3 4 5 6 7 8 9 0 Minus Equal Backspace:2",
  "Tab:1.5 Q W E R T Y U I O P BracketLeft BracketRight Backslash:1.5",
  "CapsLock:1.75 A S D F G H J K L Semicolon Quote Enter:2.25",
  "ShiftLeft:2.25 IntlBackslash Z X C V B N M Comma Period Slash ShiftRight:2.75",
  "ControlLeft:1.25 MetaLeft:1.25 AltLeft:1.25 Space:4.25 AltRight MetaRight ControlRight ArrowLeft ArrowUp ArrowDown ArrowRight",
];
export const ROW_WIDTH = 15;
/** The extra key of ISO keyboards, which US ones lack. It takes its room from the left Shift. */
export const ISO_KEY = "IntlBackslash";

export interface KeyPlace {
  code: string;
  width: number;
  side: "left" | "right";
}

const RIGHT_HAND = /^(F[6-9]|F1\d|Delete|Digit[06-9]|Key[YUIOPHJKLNM])$|Right$|^Arrow/;

/** The position of the key that has this letter, digit or name on a US keyboard. */
export const codeOf = (name: string): string =>
  name.length > 1 ? name : /\d/.test(name) ? `Digit${name}` : `Key${name}`;

export function keyRows(): KeyPlace[][] {
  return ROWS.map((row) => {
    let side: KeyPlace["side"] = "left";
    return row.split(" ").map((entry) => {
      const [name = "", width = 1] = entry.split(":");
      const code = codeOf(name);
      if (RIGHT_HAND.test(code)) side = "right";
      return { code, width: Number(width), side };
    });
  });
}

const US_SYMBOLS = {
  Backquote: "`~",
  Minus: "-_",
  Equal: "=+",
  BracketLeft: "[{",
  BracketRight: "]}",
  Backslash: "\\|",
  Semicolon: ";:",
  Quote: "'\"",
  Comma: ",<",
  Period: ".>",
  Slash: "/?",
  IntlBackslash: "",
};

export function usLayout(): Layout {
  const pairs = [
    ...Object.entries(US_SYMBOLS),
    ...[...")!@#$%^&*("].map((shift, digit) => [`Digit${digit}`, `${digit}${shift}`]),
    ...[..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map((letter) => [`Key${letter}`, letter.toLowerCase() + letter]),
  ] as [string, string][];
  return Object.fromEntries(
    pairs.map(([code, [character = "", shift = ""]]) => [code, { character, shift }]),
  );
}

/** Whether the character has an upper-case form of the same length. */
export function hasCase(character: string): boolean {
  const lower = character.toLowerCase();
  const upper = character.toUpperCase();
  return lower !== upper && upper.length === character.length;
}

/** What is printed on a key that types this. */
export function capOf(character: string): string {
  return hasCase(character) ? character.toUpperCase() : character;
}

/**
 * Updates the layout with the fact that the key at `code` types `typed`. If that was already known, it returns the
 * same object.
 */
export function withCharacter(layout: Layout, code: string, typed: string): Layout {
  if (!Object.hasOwn(layout, code) || [...typed].length !== 1) return layout;
  const before = layout[code]!;
  const character = typed.toLowerCase();
  if (before.character === character)
    return before.isKnown ? layout : { ...layout, [code]: { ...before, isKnown: true } };

  // Layouts mostly swap letters in pairs, so the key that was thought to type this character gets this key's old one.
  const [rival] =
    Object.entries(layout).find(([, each]) => !each.isKnown && each.character === character) ?? [];
  const shift = hasCase(character) ? character.toUpperCase() : "";
  return {
    ...layout,
    ...(rival && hasCase(character) && { [rival]: { ...before, isKnown: false } }),
    [code]: { character, shift, isKnown: true },
  };
}

/** The layout, corrected by a real press. */
export function learn(layout: Layout, { code, key, shiftKey, ctrlKey, metaKey, altKey }: Key): Layout {
  if (ctrlKey || metaKey || altKey || !Object.hasOwn(layout, code) || [...key].length !== 1) return layout;
  // With Shift, only a capital tells what the key types alone: the French "ù" gives "%", the Swiss "ü" gives "è".
  if (!shiftKey || key !== key.toLowerCase() || key === layout[code]!.character)
    return withCharacter(layout, code, key);
  return layout[code]!.shift === key ? layout : { ...layout, [code]: { ...layout[code]!, shift: key } };
}
