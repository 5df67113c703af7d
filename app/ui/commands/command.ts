/** In the order in which they are listed. */
export const GROUPS = ["Run", "Perform", "Sketch", "Edit", "Learn", "View", "Options"] as const;

/** Something that the user can ask for: by a button, by keys, or in the palette. */
export interface Command {
  /** The user's own keys are stored under it, so it never changes. */
  id: string;
  title: string;
  /** It also decides whether a key from the stage is believed: see stage-guard.ts. */
  group: (typeof GROUPS)[number];
  /** Other words that it is looked for by. */
  synonyms?: string;
  /** Unless the user has chosen others. `Mod` is Ctrl or Cmd, as in `"Mod+Shift+Enter"`. */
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
