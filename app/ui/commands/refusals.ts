import { IS_MAC } from "../../../sandbox/protocol/shortcut";

type Rule = [shortcuts: RegExp, reason: string];

const BROWSER = "is kept by the browser";
const SYSTEM = "is kept by the system";
const CLIPBOARD = "is needed to cut, copy or paste";
const UNDO = "is needed to undo or redo";
const EDITING = "is needed to edit text";

const EVERYWHERE: Rule[] = [
  [/^Mod\+(Shift\+)?[NQTW]$|^Mod\+L$|^F1[12]$/, BROWSER],
  [/^(Mod|Ctrl)\+(Shift\+)?(PageUp|PageDown|Tab)$/, BROWSER],
  [/^Alt\+(Shift\+)?Tab$/, SYSTEM],
  [/^Mod\+(Shift\+)?R$/, "reloads the page"],
  [/^Mod\+(0|-|=|Plus|Shift\+=)$/, "zooms the page"],
  [/^Mod\+([CVX]|Shift\+V|Insert)$|^Shift\+(Insert|Delete)$/, CLIPBOARD],
  [/^Mod\+(Z|Shift\+Z)$/, UNDO],
  [/^Mod\+A$|^Mod\+(Shift\+)?(Arrow(Left|Right)|Home|End|Backspace|Delete)$/, EDITING],
  [
    /^(Shift\+)?(Enter|Tab|Escape|Backspace|Delete|Insert|Home|End|Page\w+|Arrow\w+|ContextMenu|Space|.)$/u,
    "is needed to type and to move about",
  ],
];
const ON_A_MAC: Rule[] = [
  [/^Mod\+(Alt\+)?[HM]$|^(Mod|Ctrl)\+Space$|^Mod\+(`|Shift\+[345])$|^Ctrl\+Arrow/, SYSTEM],
  [/^Mod\+Alt\+Arrow(Left|Right)$|^Mod\+Shift\+[[\]]$/, BROWSER],
  [/^Ctrl\+[ABDEFHKNOPTVY]$|^(Mod|Alt)\+(Shift\+)?(Arrow\w+|Backspace|Delete)$/, EDITING],
];
const ELSEWHERE: Rule[] = [
  [/Meta\+|^Alt\+(F4|Space)$|^Mod\+(Shift\+)?Escape$|^Mod\+Alt\+Delete$/, SYSTEM],
  [/^Mod\+F4$/, BROWSER],
  [/^Mod\+Y$/, UNDO],
];

/** Why the user may not give a shortcut to a command, in words that follow its name. */
export function refusalOf(shortcut: string, isMac = IS_MAC): string | undefined {
  return [...EVERYWHERE, ...(isMac ? ON_A_MAC : ELSEWHERE)].find(([rule]) => rule.test(shortcut))?.[1];
}
