/** Maps a command's id to its shortcuts. */
type Chosen = Record<string, string[]>;

/** Where the user's shortcuts are kept. */
export interface StoredShortcuts {
  value: Chosen;
  readonly isRemembered: boolean;
}

/** The shortcuts that the user chose in place of commands' own. Those of commands that are unknown here are kept. */
export class Bindings {
  readonly #stored: StoredShortcuts;

  constructor(stored: StoredShortcuts) {
    this.#stored = stored;
  }

  get areRemembered(): boolean {
    return this.#stored.isRemembered;
  }

  get chosen(): Chosen {
    return this.#stored.value;
  }

  set chosen(chosen: Chosen) {
    this.#stored.value = chosen;
  }

  of(id: string): string[] | undefined {
    return Object.hasOwn(this.chosen, id) ? this.chosen[id] : undefined;
  }

  /** With undefined, the command has its usual shortcuts again. */
  set(id: string, shortcuts: string[] | undefined): void {
    const others = Object.entries(this.chosen).filter(([other]) => other !== id);
    this.chosen = Object.fromEntries(shortcuts ? [...others, [id, shortcuts]] : others);
  }
}
