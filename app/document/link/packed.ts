// The Share button's form of a sketch, which docs/formats.md describes.
import * as v from "valibot";
import { exceededLimit, SOURCE_BYTES, SOURCE_FILES } from "../sketch/limits";
import { faultInShape, NAME_CHARACTERS, PAST_THE_LIMIT } from "../sketch/file-rules";
import { type Sketch, TITLE_CHARACTERS } from "../sketch/sketch";
import { ASSETS_BYTES, type Part, partOf, seal, sizes, sizesOf, textOf, unseal } from "./envelope";

interface Contents extends Pick<Sketch, "files" | "seed" | "title"> {
  assets: Part[];
}

/** Room for the table of contents: JSON spends up to six bytes on a character of a name. */
const TABLE_BYTES = SOURCE_FILES * (6 * NAME_CHARACTERS + 100);
const LIMIT = { bytes: SOURCE_BYTES + TABLE_BYTES + ASSETS_BYTES, fault: PAST_THE_LIMIT };

const table = v.object({
  seed: v.pipe(v.number(), v.safeInteger()),
  title: v.optional(v.string()),
  files: sizes,
  assets: v.optional(sizes, []),
});

export function pack({ files, seed, title, assets }: Contents): string {
  const sources = Object.entries(files).map(([name, text]) => partOf(name, text));
  return seal(
    { seed, title, files: sizesOf(sources), assets: assets.length > 0 ? sizesOf(assets) : undefined },
    [...sources, ...assets],
  );
}

/** Throws a message for the user. */
export function unpack(packed: string): Contents {
  const contents = unseal(packed, LIMIT, table, ({ seed, title, files, assets }, take) => ({
    seed,
    title: title?.slice(0, TITLE_CHARACTERS),
    files: Object.fromEntries(take(files).map((part) => [part.name, textOf(part)])),
    assets: take(assets),
  }));
  const fault = faultInShape(contents.files) ?? exceededLimit(contents.files);
  if (fault) throw new Error(fault);
  return contents;
}
