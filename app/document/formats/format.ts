import * as v from "valibot";

const VERSION = 1;

export type Unreadable = "damaged" | "newer";

/** Every stored record carries its format's version. */
export const versioned = <Fields extends object>(fields: Fields): Fields & { version: number } => ({
  version: VERSION,
  ...fields,
});

export function checkRecord<Fields extends object>(
  schema: v.GenericSchema<unknown, Fields>,
  record: unknown,
): Fields | Unreadable {
  const { version } = (record ?? {}) as { version?: unknown };
  if (version !== VERSION) return typeof version === "number" && version > VERSION ? "newer" : "damaged";
  const parsed = v.safeParse(schema, record);
  return parsed.success ? parsed.output : "damaged";
}

export function writeRecord(fields: object): string {
  return JSON.stringify(versioned(fields));
}

export function readRecord<Fields extends object>(
  schema: v.GenericSchema<unknown, Fields>,
  text: string,
): Fields | Unreadable {
  try {
    return checkRecord(schema, JSON.parse(text));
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
