import * as v from "valibot";
import { MIGRATIONS } from "../formats/migrations";
import { presentName, RENAMED_COMMANDS } from "../formats/renames";
import { Preference } from "./preference.svelte";
import type { SafeStorage } from "./safe-storage";

const byCommandId = v.pipe(
  v.record(v.string(), v.array(v.string())),
  v.transform((stored) =>
    Object.fromEntries(Object.entries(stored).map(([id, keys]) => [presentName(RENAMED_COMMANDS, id), keys])),
  ),
);

/** The shortcuts that the user chose, by command id. */
export function storedShortcuts(storage: SafeStorage): Preference<Record<string, string[]>> {
  return new Preference(storage, "shortcuts", byCommandId, {}, MIGRATIONS.shortcuts);
}
