import type { Shelf } from "../library/shelf";

/** A switch that is off at first, and that the browser remembers. */
export class Choice {
  isOn = $state(false);
  readonly #shelf: Shelf;
  readonly #key: string;

  constructor(shelf: Shelf, key: string) {
    this.#shelf = shelf;
    this.#key = key;
    this.isOn = shelf.read(key) !== undefined;
  }

  toggle(): void {
    this.isOn = !this.isOn;
    if (this.isOn) this.#shelf.write(this.#key, "on");
    else this.#shelf.remove(this.#key);
  }
}
