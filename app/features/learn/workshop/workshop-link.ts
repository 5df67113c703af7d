// A workshop's link, which docs/formats.md describes.
import * as v from "valibot";
import { Format } from "../../../document/formats/format";
import { MIGRATIONS } from "../../../document/formats/migrations";
import {
  ASSETS_BYTES,
  fitAssets,
  partOf,
  seal,
  sizes,
  sizesOf,
  textOf,
  unseal,
} from "../../../document/link/envelope";
import { packedIn, packedLink, type Shared } from "../../../document/link/link";
import { type Handout, MOST_FILES, PAST_THE_LIMIT, PATH_CHARACTERS, TEXT_BYTES } from "./workshop";

/** Firefox opens no longer address. */
const MOST_CHARACTERS = 1_000_000;
/** Room for the table of contents: JSON spends up to six bytes on a character of a name. */
const TABLE_BYTES = MOST_FILES * (6 * PATH_CHARACTERS + 100);
const LIMIT = { bytes: TEXT_BYTES + TABLE_BYTES + ASSETS_BYTES, fault: PAST_THE_LIMIT };

const format = new Format(
  v.object({
    name: v.string(),
    files: sizes,
    assets: v.optional(sizes, []),
    leftOut: v.optional(v.pipe(v.array(v.string()), v.maxLength(MOST_FILES)), []),
  }),
  MIGRATIONS["workshop-link"],
);

/** A link to the page at `address`, with all the text and the smallest assets. Rejects with a message for the user. */
export async function writeWorkshopLink({ name, texts, assets }: Handout, address: string): Promise<Shared> {
  const files = texts.map(({ name, text }) => partOf(name, text));
  const { fitting, leftOut } = await fitAssets(assets);
  const packed = seal(format, { name, files: sizesOf(files), assets: sizesOf(fitting), leftOut }, [
    ...files,
    ...fitting,
  ]);
  if (packed.length > MOST_CHARACTERS)
    throw new Error("It would have over a million characters. Hand out the file instead.");
  return { link: packedLink("workshop", packed, address), leftOut };
}

/** Throws a message for the user. */
export function readWorkshopLink(fragment: string): { handout: Handout; leftOut: string[] } {
  return unseal(packedIn("workshop", fragment), LIMIT, format, ({ name, files, assets, leftOut }, take) => ({
    handout: {
      name,
      texts: take(files).map((part) => ({ name: part.name, text: textOf(part) })),
      assets: take(assets).map(({ name, bytes }) => ({ name, blob: new Blob([bytes]) })),
    },
    leftOut,
  }));
}
