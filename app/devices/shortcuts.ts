import type { StageKey } from "../../sandbox/protocol/reports";

export type Command = "run" | "runOnBar" | "stop";

export function commandFor({ key, code, ctrlKey, metaKey, shiftKey, altKey }: StageKey): Command | undefined {
  if (!(ctrlKey || metaKey) || altKey) return undefined;
  if (key === "Enter") return shiftKey ? "runOnBar" : "run";
  // The position counts only in other scripts than Latin: on Dvorak, Ctrl and that key is Paste.
  return key === "." || (code === "Period" && !/^[ -~]$/.test(key)) ? "stop" : undefined;
}

/** A command's keys, as this computer's keyboard names them. */
export function shortcutFor(command: Command): string {
  const modifier = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "Cmd" : "Ctrl";
  return `${modifier}+${{ run: "Enter", runOnBar: "Shift+Enter", stop: "." }[command]}`;
}
