import { deleteWorkshop, readWorkshops, type StoredWorkshop, writeWorkshop } from "./workshop-store";

/** The workshops that this browser was handed. One that the storage refuses lasts as long as the page. */
export class StoredWorkshops {
  all = $state.raw<StoredWorkshop[]>([]);

  async load(): Promise<void> {
    this.all = await readWorkshops().catch(() => []);
  }

  find(id: string | undefined): StoredWorkshop | undefined {
    return this.all.find((each) => each.id === id);
  }

  /** Replaces an earlier workshop with the same id. Returns whether it was stored. */
  keep({ id, title, handout }: StoredWorkshop): Promise<boolean> {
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

  #without(id: string): StoredWorkshop[] {
    return this.all.filter((each) => each.id !== id);
  }
}
