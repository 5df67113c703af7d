import { IS_MAC } from "../../../sandbox/protocol/shortcut";
import type { Command } from "../../ui/commands/command";
import type { Commands } from "../../ui/commands/commands.svelte";
import type { CodeEditor } from "./code-editor";

const IS_LINUX = /Linux/.test(navigator.userAgent);

/** The shortcuts are those that Monaco has for its actions. */
const ACTIONS: [id: string, title: string, action: string, editorKeys: string, synonyms?: string][] = [
  ["find", "Find", "actions.find", "Mod+F", "search"],
  ["replace", "Replace", "editor.action.startFindReplaceAction", IS_MAC ? "Mod+Alt+F" : "Mod+H", "search"],
  [
    "format",
    "Format the code",
    "editor.action.formatDocument",
    IS_LINUX ? "Mod+Shift+I" : "Alt+Shift+F",
    "tidy",
  ],
  ["comment", "Comment lines in or out", "editor.action.commentLine", "Mod+/", "toggle"],
  ["rename-symbol", "Rename a variable or function", "editor.action.rename", "F2", "symbol"],
  [
    "suggest",
    "Suggest what to write",
    "editor.action.triggerSuggest",
    IS_MAC ? "Mod+I" : "Mod+Space",
    "complete",
  ],
  ["next-problem", "Go to the next problem", "editor.action.marker.next", "Alt+F8", "error"],
  ["quick-fix", "Fix a mistake", "editor.action.quickFix", "Alt+Enter", "quick import"],
  ["undo", "Undo", "undo", "Mod+Z"],
  ["redo", "Redo", "redo", "Mod+Shift+Z"],
];

export function editorCommands(
  commands: Commands,
  editor: () => CodeEditor | undefined,
  focus: () => void,
  resetPiece: () => void,
): Command[] {
  const inSight = (perform: () => void) => () => commands.leaveMode("hide-code").then(perform);
  return [
    {
      id: "focus-code",
      title: "Focus the code",
      group: "View",
      synonyms: "go editor",
      perform: inSight(focus),
    },
    {
      id: "reset-piece",
      title: "Reset the state under the cursor",
      group: "Edit",
      synonyms: "variable",
      keys: ["Shift+F9"],
      perform: resetPiece,
      isAvailable: () => editor() !== undefined,
    },
    ...ACTIONS.map(([id, title, action, editorKeys, synonyms]): Command => ({
      id,
      title,
      group: "Edit",
      synonyms,
      editorKeys,
      perform: inSight(() => editor()?.act(action)),
      isAvailable: () => editor() !== undefined,
    })),
  ];
}
