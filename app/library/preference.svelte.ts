import * as v from "valibot";
import { readRecord, writeRecord } from "./record";
import type { Shelf } from "./shelf";

/** A choice of the user's that is remembered. One that cannot be read gives way to the default. */
export class Preference<Value> {
  #value: Value;
  readonly #write: (value: Value) => void;

  constructor(shelf: Shelf, name: string, schema: v.GenericSchema<unknown, Value>, fallback: Value) {
    const key = `preference.${name}`;
    const record = readRecord(v.object({ value: schema }), shelf.read(key) ?? "");
    this.#value = $state.raw(typeof record === "string" ? fallback : (record.value as Value));
    this.#write = (value) => void (record === "newer" || shelf.write(key, writeRecord({ value })));
  }

  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    this.#write((this.#value = value));
  }
}
