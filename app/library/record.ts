import * as v from "valibot";

const VERSION = 1;

/** A stored record's text: JSON that carries its format's version. */
export function writeRecord(fields: object): string {
  return JSON.stringify({ version: VERSION, ...fields });
}

export function readRecord<Fields extends object>(
  schema: v.GenericSchema<unknown, Fields>,
  text: string,
): Fields | "damaged" | "newer" {
  try {
    const record: unknown = JSON.parse(text);
    const { version } = v.parse(v.object({ version: v.number() }), record);
    if (version === VERSION) return v.parse(schema, record);
    return version > VERSION ? "newer" : "damaged";
  } catch {
    return "damaged";
  }
}

/** A record that only names a sketch. */
export function writeSketchId(sketchId: string): string {
  return writeRecord({ sketchId });
}

export function readSketchId(text = ""): string | undefined {
  const record = readRecord(v.object({ sketchId: v.string() }), text);
  return typeof record === "string" ? undefined : record.sketchId;
}
