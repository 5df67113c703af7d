// A record that only names a sketch, such as the one that is open.
import * as v from "valibot";
import { Format } from "../formats/format";
import { MIGRATIONS } from "../formats/migrations";

const format = new Format(v.object({ sketchId: v.string() }), MIGRATIONS["sketch-id"]);

export const writeSketchId = (sketchId: string): string => format.writeJson({ sketchId });

export function readSketchId(text: string | undefined): string | undefined {
  const record = format.readJson(text);
  return typeof record === "string" ? undefined : record.sketchId;
}
