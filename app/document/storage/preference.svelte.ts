import * as v from "valibot";
import { Format } from "../formats/format";
import { MIGRATIONS, type Steps } from "../formats/migrations";
import type { SafeStorage } from "./safe-storage";

/** A choice of the user's that is remembered. If the stored one cannot be read, the default is used. */
export class Preference<Value> {
  #value: Value;
  /** A record of a newer version is left untouched. */
  #isNewer = false;
  readonly #storage: SafeStorage;
  readonly #key: string;
  readonly #format: Format<{ value: Value }>;
  readonly #fallback: Value;

  /** A preference that holds the user's work has `steps` of its own. */
  constructor(
    storage: SafeStorage,
    name: string,
    schema: v.GenericSchema<unknown, Value>,
    fallback: Value,
    steps: Steps = MIGRATIONS.preference,
  ) {
    this.#storage = storage;
    this.#key = `preference.${name}`;
    this.#format = new Format(v.object({ value: schema }) as v.GenericSchema<{ value: Value }>, steps);
    this.#fallback = fallback;
    this.#value = $state.raw(this.#read());
  }

  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    this.#value = value;
    if (!this.#isNewer) this.#storage.write(this.#key, this.#format.writeJson({ value }));
  }

  /** False where the browser forbids storage. */
  get isRemembered(): boolean {
    return this.#storage.isAvailable;
  }

  /** Another tab has changed this key of the storage, or with null all of them. */
  follow(storageKey: string | null): void {
    if (storageKey?.endsWith(`.${this.#key}`) ?? true) this.#value = this.#read();
  }

  #read(): Value {
    const record = this.#format.readJson(this.#storage.read(this.#key));
    this.#isNewer = record === "newer";
    return typeof record === "string" ? this.#fallback : record.value;
  }
}
