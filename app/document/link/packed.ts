// The Share button's form of a sketch, which docs/formats.md describes.
import * as v from "valibot";
import { Format } from "../formats/format";
import { MIGRATIONS } from "../formats/migrations";
import { faultInShape, type Files, NAME_CHARACTERS, PAST_THE_LIMIT } from "../sketch/file-rules";
import { exceededLimit, SOURCE_BYTES, SOURCE_FILES } from "../sketch/limits";
import { fieldsOf, type SharedFields, sharedSchema, TITLE_CHARACTERS } from "../sketch/sketch";
import { ASSETS_BYTES, type Part, partOf, seal, sizes, sizesOf, textOf, unseal } from "./envelope";

interface Contents extends SharedFields {
  files: Files;
  assets: Part[];
}

/** Room for the table of contents: JSON spends up to six bytes on a character of a name. */
const TABLE_BYTES = SOURCE_FILES * (6 * NAME_CHARACTERS + 100);
const LIMIT = { bytes: SOURCE_BYTES + TABLE_BYTES + ASSETS_BYTES, fault: PAST_THE_LIMIT };

const format = new Format(
  v.object({ ...sharedSchema.entries, files: sizes, assets: v.optional(sizes, []) }),
  MIGRATIONS["sketch-link"],
);

export function pack(contents: Contents): string {
  const { files, assets } = contents;
  const sources = Object.entries(files).map(([name, text]) => partOf(name, text));
  const table = {
    ...fieldsOf(sharedSchema, contents),
    files: sizesOf(sources),
    assets: assets.length > 0 ? sizesOf(assets) : undefined,
  };
  return seal(format, table, [...sources, ...assets]);
}

/** Throws a message for the user. */
export function unpack(packed: string): Contents {
  const contents = unseal(packed, LIMIT, format, (table, take) => ({
    ...table,
    title: table.title?.slice(0, TITLE_CHARACTERS),
    files: Object.fromEntries(take(table.files).map((part) => [part.name, textOf(part)])),
    assets: take(table.assets),
  }));
  const fault = faultInShape(contents.files) ?? exceededLimit(contents.files);
  if (fault) throw new Error(fault);
  return contents;
}
