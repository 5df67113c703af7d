/** In the order in which they are listed. */
export const GROUPS = ["Run", "Perform", "Sketch", "Edit", "Learn", "View", "Options"] as const;

/** Something that the user can ask for: by a button, by keys, or in the palette. */
export interface Command {
  /** Users have it stored, so a new one needs a line in `RENAMED_COMMANDS`. */
  id: string;
  title: string;
  /** It also decides whether a key from the stage is believed: see forged-key-guard.ts. */
  group: (typeof GROUPS)[number];
  /** Other words that it is looked for by. */
  synonyms?: string;
  /** Its usual shortcuts, which the user may change. `Mod` is Ctrl or Cmd, as in `"Mod+Shift+Enter"`. */
  keys?: string[];
  /** The shortcut that the editor itself has for it. */
  editorKeys?: string;
  perform(): void;
  /** For a command that switches something on and off. */
  isOn?(): boolean;
  isAvailable?(): boolean;
}

export const inGroupOrder = (commands: Command[]): Command[] =>
  GROUPS.flatMap((group) => commands.filter((command) => command.group === group));
