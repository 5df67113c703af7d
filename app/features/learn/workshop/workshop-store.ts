// Workshops in IndexedDB, as docs/formats.md describes. Each call rejects if the storage is full or forbidden.
import * as v from "valibot";
import { Format } from "../../../document/formats/format";
import { MIGRATIONS } from "../../../document/formats/migrations";
import { database } from "../../../document/storage/database";
import type { Workshop } from "./workshop";

export type StoredWorkshop = Pick<Workshop, "id" | "title" | "handout">;

const STORE = "workshops";

const open = database("attacca.workshops", {
  1: (fresh) => fresh.createObjectStore(STORE, { keyPath: "id" }),
});

const record = v.object({
  id: v.string(),
  title: v.string(),
  handout: v.object({
    name: v.string(),
    texts: v.array(v.object({ name: v.string(), text: v.string() })),
    assets: v.array(v.object({ name: v.string(), blob: v.blob() })),
  }),
});

export const workshopFormat = new Format(record, MIGRATIONS.workshop);

/** A record that cannot be read is passed over. */
export async function readWorkshops(): Promise<StoredWorkshop[]> {
  const stored: unknown[] = await (await open()).getAll(STORE);
  return stored.map((each) => workshopFormat.read(each)).filter((each) => typeof each === "object");
}

export async function writeWorkshop({ id, title, handout }: StoredWorkshop): Promise<void> {
  const store = await open();
  if (workshopFormat.read(await store.get(STORE, id)) === "newer")
    throw new Error("A newer version of Attacca has stored it.");
  await store.put(STORE, workshopFormat.write({ id, title, handout }));
}

export async function deleteWorkshop(id: string): Promise<void> {
  await (await open()).delete(STORE, id);
}
