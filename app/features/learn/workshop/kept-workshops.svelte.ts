import { deleteWorkshop, type Kept, readWorkshops, writeWorkshop } from "./workshop-store";

/** The workshops that this browser was handed. One that the storage refuses lasts as long as the page. */
export class KeptWorkshops {
  all = $state.raw<Kept[]>([]);

  async load(): Promise<void> {
    this.all = await readWorkshops().catch(() => []);
  }

  find(id: string | undefined): Kept | undefined {
    return this.all.find((each) => each.id === id);
  }

  /** Takes the place of an earlier one with its id. The answer is whether it was stored. */
  keep({ id, title, handout }: Kept): Promise<boolean> {
    this.all = [...this.#without(id), { id, title, handout }];
    return writeWorkshop({ id, title, handout }).then(
      () => true,
      () => false,
    );
  }

  async remove(id: string): Promise<void> {
    this.all = this.#without(id);
    await deleteWorkshop(id).catch(() => undefined);
  }

  #without(id: string): Kept[] {
    return this.all.filter((each) => each.id !== id);
  }
}
