import type { StageKey } from "../../sandbox/protocol/reports";
import { matches } from "../../sandbox/protocol/shortcut";

/** Something that the user can ask for: by a button, by keys, or in the palette. */
export interface Command {
  /** The user's own keys are stored under it, so it never changes. */
  id: string;
  title: string;
  group: "Run" | "Perform" | "Sketch" | "Learn" | "View";
  /** Unless the user has chosen others. `Mod` is Ctrl or Cmd, as in `"Mod+Shift+Enter"`. */
  keys?: string[];
  perform(): void;
  /** For a command that switches something on and off. */
  isOn?(): boolean;
  isAvailable?(): boolean;
}

/** The commands of the parts that are on the page. */
export class Commands {
  all = $state.raw<Command[]>([]);

  /** Gives the function that takes them away. Call it outside effects, or in `onMount`. */
  add(...commands: Command[]): () => void {
    this.all = [...this.all, ...commands];
    return () => (this.all = this.all.filter((each) => !commands.includes(each)));
  }

  get(id: string): Command | undefined {
    return this.all.find((command) => command.id === id);
  }

  perform(id: string): void {
    const command = this.get(id);
    if (command?.isAvailable?.() !== false) command?.perform();
  }

  /** A command's keys, as this computer's keyboard names them. */
  keysOf(id: string): string | undefined {
    return this.get(id)?.keys?.[0]?.replace(
      "Mod",
      /Mac|iPhone|iPad/.test(navigator.userAgent) ? "Cmd" : "Ctrl",
    );
  }

  /** Whether the key is a command's. */
  take(key: StageKey): boolean {
    const command = this.all.find(({ keys }) => keys?.some((shortcut) => matches(shortcut, key)));
    if (command && !key.repeat) this.perform(command.id);
    return command !== undefined;
  }
}
