// The file in an exported sketch that holds its fields and lists its files. See docs/formats.md.
import * as v from "valibot";
import { Format } from "../formats/format";
import { MIGRATIONS } from "../formats/migrations";
import { sharedSchema } from "../sketch/sketch";

export const MANIFEST = "attacca.json";

/** A name in the sketch, and the path at which it lies within its folder. */
const places = v.optional(v.array(v.object({ name: v.string(), path: v.string() })), []);

const manifest = v.object({ ...sharedSchema.entries, files: places, assets: places });

export const manifestFormat = new Format(manifest, MIGRATIONS["exported-sketch"]);

export type Manifest = v.InferOutput<typeof manifest>;
