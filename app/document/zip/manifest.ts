// What an exported sketch says of itself, beside its ordinary files. See docs/formats.md.
import * as v from "valibot";

export const MANIFEST = "attacca.json";

/** A name in the sketch, and the path at which it lies within its folder. */
const places = v.optional(v.array(v.object({ name: v.string(), path: v.string() })), []);

export const manifest = v.object({
  title: v.optional(v.string()),
  seed: v.pipe(v.number(), v.safeInteger()),
  files: places,
  assets: places,
});

export type Manifest = v.InferOutput<typeof manifest>;
