import { IS_MAC } from "../../../sandbox/protocol/shortcut";

/** A shortcut as this computer's keyboard names its keys. */
export function nameKeys(shortcut: string, isMac = IS_MAC): string {
  return shortcut
    .replace("Mod+", isMac ? "Cmd+" : "Ctrl+")
    .replace("Alt+", isMac ? "Option+" : "Alt+")
    .replace("Arrow", "");
}
