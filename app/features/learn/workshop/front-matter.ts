import { received } from "../../../../runtime/errors/received";
import { faultInVersion, latestVersion, migrate } from "../../../document/formats/format";
import { MARKDOWN_MIGRATIONS } from "../../../document/formats/migrations";

interface FrontMatter {
  id?: string;
  title?: string;
  /** The text after it, with its lines numbered as before. */
  rest: string;
}

const blockOf = (text: string): string =>
  /^---[ \t]*\n(?=[\w-]+:)[^]*?\n---[ \t]*(\n|$)/.exec(text)?.[0] ?? "";

const valueIn = (block: string, name: string): string | undefined =>
  new RegExp(`^${name}:(.*)`, "im")
    .exec(block)?.[1]
    ?.trim()
    .replace(/^(["'])(.*)\1$/, "$2") || undefined;

/** Reads the `name: value` lines between two `---` at a file's start, after migrating the file to the latest version. */
export function frontMatter(written: string): FrontMatter {
  const version = valueIn(blockOf(written), "attacca") ?? "1";
  const fault = faultInVersion(MARKDOWN_MIGRATIONS, Number(version));
  if (fault === "newer")
    throw new Error("It was written for a newer version of Attacca. Reload the page to update.");
  if (fault || version !== String(Number(version)))
    throw new Error(
      `Its version is ${received(version)}. Write "attacca: ${latestVersion(MARKDOWN_MIGRATIONS)}".`,
    );
  const text = migrate(MARKDOWN_MIGRATIONS, Number(version), written);
  const block = blockOf(text);
  return {
    id: valueIn(block, "id"),
    title: valueIn(block, "title"),
    rest: block.replace(/[^\n]/g, "") + text.slice(block.length),
  };
}
