import * as v from "valibot";
import type { AssetFile } from "../../../sandbox/protocol/commands";
import { faultInShape, type Files, MAIN_FILE } from "./file-rules";
import { hashText } from "./hash-text";

export const TITLE_CHARACTERS = 120;

/** The fields that travel with a sketch, in links and zips. A new one is optional, or needs a step in each format. */
export const sharedSchema = v.object({
  /** `Math.random` starts from it in each set-up. */
  seed: v.pipe(v.number(), v.safeInteger()),
  /** Given by renaming. Without it, the first line of the code names the sketch. */
  title: v.optional(v.string()),
});

/** All of a sketch that the library stores. What is added here, and not above, never leaves this browser. */
export const sketchSchema = v.object({
  id: v.string(),
  files: v.custom<Files>((given) => faultInShape(given) === undefined),
  ...sharedSchema.entries,
  /** Whether the user allowed it to reach the network. */
  network: v.optional(v.boolean(), false),
  /** Set if it came by a link or as a file, until the user lets it send MIDI. */
  foreign: v.optional(v.boolean()),
});

export type SharedFields = v.InferOutput<typeof sharedSchema>;

export interface Sketch extends v.InferOutput<typeof sketchSchema> {
  /** Only a draft is stored. The others become one when they are edited. */
  origin: "draft" | "example" | "link" | "new";
}

/** The fields that are left out get their defaults. */
export function createSketch(given: v.InferInput<typeof sketchSchema> & Pick<Sketch, "origin">): Sketch {
  return { ...v.getDefaults(sketchSchema), ...given } as Sketch;
}

/** Just those fields of the sketch that the schema names. */
export function fieldsOf<Schema extends typeof sharedSchema | typeof sketchSchema>(
  schema: Schema,
  sketch: v.InferOutput<Schema>,
): v.InferOutput<Schema> {
  const fields = Object.keys(schema.entries).map((name) => [name, Reflect.get(sketch, name)]);
  return Object.fromEntries(fields) as v.InferOutput<Schema>;
}

/** A sketch with its assets, as it travels in a link or a zip. */
export interface SketchBundle {
  sketch: Sketch;
  assets: AssetFile[];
}

export const assetOf = (name: string, blob: Blob): AssetFile => ({ name, blob, version: randomId() });

export const sameFiles = (a: Files, b: Files): boolean => JSON.stringify(a) === JSON.stringify(b);

export const titleOf = ({ title, files }: Pick<Sketch, "title" | "files">): string =>
  title || headingOf(files).title;

export function randomId(): string {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");
}

/** A sketch that came by a link. The same link gives the same id and the same seed each time. */
export function linkedSketch(files: Files, shared?: SharedFields): Sketch {
  const hash = hashText(JSON.stringify(files));
  const fields = shared ? fieldsOf(sharedSchema, shared) : { seed: hash };
  return createSketch({ ...fields, id: `link-${hash.toString(36)}`, origin: "link", files, foreign: true });
}

/** What a first line of the form `// Title: one sentence` says. */
export function headingOf(files: Files): { title: string; summary: string } {
  const [, title, summary] = /^\/\/ *([^:\n]{1,60}): (.*)/.exec(files[MAIN_FILE] ?? "") ?? [];
  return { title: title?.trim() || "Untitled", summary: summary ?? "" };
}

/** The title of the copy that is made when another tab has changed the same sketch. */
export const titleOfCopy = (sketch: Pick<Sketch, "title" | "files">): string =>
  `${titleOf(sketch)} (second version)`;
