import * as v from "valibot";
import { readRecord, writeRecord } from "../formats/format";
import type { Shelf } from "./shelf";

/** A choice of the user's that is remembered. One that cannot be read gives way to the default. */
export class Preference<Value> {
  #value: Value;
  /** A record of a newer version is left untouched. */
  #isNewer = false;
  readonly #shelf: Shelf;
  readonly #key: string;
  readonly #read: () => Value;

  constructor(shelf: Shelf, name: string, schema: v.GenericSchema<unknown, Value>, fallback: Value) {
    this.#shelf = shelf;
    this.#key = `preference.${name}`;
    this.#read = () => {
      const record = readRecord(v.object({ value: schema }), shelf.read(this.#key) ?? "");
      this.#isNewer = record === "newer";
      return typeof record === "string" ? fallback : (record.value as Value);
    };
    this.#value = $state.raw(this.#read());
  }

  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    this.#value = value;
    if (!this.#isNewer) this.#shelf.write(this.#key, writeRecord({ value }));
  }

  /** Another tab has changed this key of the storage, or with null all of them. */
  follow(storageKey: string | null): void {
    if (storageKey?.endsWith(`.${this.#key}`) ?? true) this.#value = this.#read();
  }
}
