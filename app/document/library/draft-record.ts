// A sketch as the library stores it. See docs/formats.md.
import * as v from "valibot";
import type { Files } from "../../playback/playback";
import { faultInShape } from "../sketch/file-rules";
import type { Sketch } from "../sketch/sketch";

export const files = v.custom<Files>((given) => faultInShape(given) === undefined);

export const timeMs = v.pipe(
  v.number(),
  v.check((ms) => !Number.isNaN(new Date(ms).getTime())),
);

export const draftRecord = v.object({
  id: v.string(),
  title: v.optional(v.string()),
  seed: v.pipe(v.number(), v.safeInteger()),
  files,
  network: v.boolean(),
  foreign: v.optional(v.boolean()),
  savedAtMs: timeMs,
  /** New at each save, so that a tab can tell another's work from its own. */
  revision: v.optional(v.string(), ""),
});

export type DraftRecord = v.InferOutput<typeof draftRecord>;

export type Draft = Sketch & DraftRecord;

export const draftOf = (record: DraftRecord): Draft => ({ ...record, origin: "draft" });
