import { tick } from "svelte";
import type { StageKey } from "../../../sandbox/protocol/reports";
import { IS_MAC, shortcutsOf } from "../../../sandbox/protocol/shortcut";
import type { Notices } from "../notices.svelte";
import { Bindings, type StoredShortcuts } from "./bindings";
import type { Command } from "./command";
import { ForgedKeyGuard } from "./forged-key-guard";
import { nameKeys } from "./key-names";
import { refusalOf } from "./refusals";

/** The commands of the parts that are on the page, and their keys. */
export class Commands {
  all = $state.raw<Command[]>([]);
  readonly bindings: Bindings;
  readonly isMac: boolean;
  readonly forgedKeyGuard: ForgedKeyGuard;
  /** A plain copy of `all`, because a component that is being destroyed would read an outdated `all`. */
  #added: Command[] = [];

  /**
   * Each command's shortcuts, by id. A shortcut that the user chose is taken away from the command that usually
   * has it.
   */
  readonly #shortcuts = $derived.by(() => {
    const chosen = this.all.map(({ id }) =>
      this.bindings.of(id)?.filter((shortcut) => this.#mayHave(id, shortcut)),
    );
    const taken = chosen.flat();
    return Object.fromEntries(
      this.all.map(({ id, keys = [] }, at) => [id, chosen[at] ?? keys.filter((own) => !taken.includes(own))]),
    );
  });

  constructor(notices: Notices, stored: StoredShortcuts, isMac = IS_MAC) {
    this.bindings = new Bindings(stored);
    this.isMac = isMac;
    this.forgedKeyGuard = new ForgedKeyGuard(notices);
  }

  /** Returns the function that removes them. */
  add(...commands: Command[]): () => void {
    this.all = this.#added = [...this.#added, ...commands];
    return () => (this.all = this.#added = this.#added.filter((each) => !commands.includes(each)));
  }

  get(id: string): Command | undefined {
    return this.all.find((command) => command.id === id);
  }

  perform(id: string): void {
    const command = this.get(id);
    if (command?.isAvailable?.() !== false) command?.perform();
  }

  /** Turns a mode off. The mode moves the focus once the page has followed, so this waits for that. */
  async leaveMode(id: "performance-mode" | "hide-code"): Promise<void> {
    if (!this.get(id)?.isOn?.()) return;
    this.perform(id);
    await tick();
  }

  shortcutsOf(id: string): string[] {
    return this.#shortcuts[id] ?? [];
  }

  /** The editor's own shortcut for a command, unless a command has taken it. */
  editorKeysOf({ editorKeys }: Pick<Command, "editorKeys">): string | undefined {
    return editorKeys && !this.ownerOf([editorKeys]) ? editorKeys : undefined;
  }

  /** A command's first keys, as this computer's keyboard names them. */
  keysOf(id: string): string | undefined {
    const [shortcut] = this.shortcutsOf(id);
    return shortcut && nameKeys(shortcut, this.isMac);
  }

  /** The first of these shortcuts that a command has, and that command. */
  ownerOf(shortcuts: string[]): { shortcut: string; command: Command } | undefined {
    for (const shortcut of shortcuts) {
      const command = this.all.find(({ id }) => this.shortcutsOf(id).includes(shortcut));
      if (command) return { shortcut, command };
    }
    return undefined;
  }

  /** For the life of the page, tells of all the shortcuts in use whenever they change. */
  watchShortcuts(tell: (shortcuts: string[]) => void): void {
    $effect.root(() => {
      $effect(() => tell(Object.values(this.#shortcuts).flat()));
    });
  }

  /**
   * Performs the key's command, and returns whether it has one. A key that a sandbox reports is not known to be
   * genuine.
   */
  take(key: StageKey, isGenuine = false): boolean {
    const command = this.ownerOf(shortcutsOf(key, this.isMac))?.command;
    if (!command) return false;
    if (key.repeat || key.type !== "keydown") return true;
    if (isGenuine) this.perform(command.id);
    else this.forgedKeyGuard.admit(command, () => this.perform(command.id));
    return true;
  }

  /** Checks a stored shortcut, which may have been written by hand or on another system. */
  #mayHave(id: string, shortcut: string): boolean {
    return !refusalOf(shortcut, this.isMac) || Boolean(this.get(id)?.keys?.includes(shortcut));
  }
}
