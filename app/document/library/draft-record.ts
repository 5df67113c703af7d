// A sketch as the library stores it. See docs/formats.md.
import * as v from "valibot";
import { Format } from "../formats/format";
import { MIGRATIONS } from "../formats/migrations";
import { type Sketch, sketchSchema } from "../sketch/sketch";

export const timeMs = v.pipe(
  v.number(),
  v.check((ms) => !Number.isNaN(new Date(ms).getTime())),
);

export const draftRecord = v.object({
  ...sketchSchema.entries,
  savedAtMs: timeMs,
  /** New at each save, so that a tab can tell another's work from its own. */
  revision: v.optional(v.string(), ""),
});

export const draftFormat = new Format(draftRecord, MIGRATIONS.draft);

export type DraftRecord = v.InferOutput<typeof draftRecord>;

export type Draft = Sketch & DraftRecord;

export const draftOf = (record: DraftRecord): Draft => ({ ...record, origin: "draft" });
