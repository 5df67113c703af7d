import * as v from "valibot";
import { Preference } from "../../document/storage/preference.svelte";
import type { Shelf } from "../../document/storage/shelf";

const schema = v.record(v.string(), v.array(v.string()));

/** By command id. */
type Chosen = v.InferOutput<typeof schema>;

/** The shortcuts that the user chose in place of commands' own. Those of commands that are unknown here are kept. */
export class Bindings {
  readonly #shelf: Shelf;
  readonly #stored: Preference<Chosen>;

  constructor(shelf: Shelf) {
    this.#shelf = shelf;
    this.#stored = new Preference(shelf, "shortcuts", schema, {});
  }

  get areRemembered(): boolean {
    return this.#shelf.isAvailable;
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

  /** With nothing, the command has its own again. */
  set(id: string, shortcuts: string[] | undefined): void {
    const others = Object.entries(this.chosen).filter(([other]) => other !== id);
    this.chosen = Object.fromEntries(shortcuts ? [...others, [id, shortcuts]] : others);
  }

  follow(storageKey: string | null): void {
    this.#stored.follow(storageKey);
  }
}
