import { received } from "../../../../runtime/errors/received";

const VERSION = "1";

/** The `name: value` lines between two `---` at a file's start. The `rest` keeps its line numbers. */
export function frontMatter(text: string): { id?: string; title?: string; rest: string } {
  const [block = ""] = /^---[ \t]*\n(?=[\w-]+:)[^]*?\n---[ \t]*(\n|$)/.exec(text) ?? [];
  const valueOf = (name: string): string | undefined =>
    new RegExp(`^${name}:(.*)`, "im")
      .exec(block)?.[1]
      ?.trim()
      .replace(/^(["'])(.*)\1$/, "$2") || undefined;
  const version = valueOf("attacca") ?? VERSION;
  if (Number(version) > Number(VERSION))
    throw new Error("It was written for a newer version of Attacca. Reload the page to update.");
  if (version !== VERSION)
    throw new Error(`Its version is ${received(version)}. Write "attacca: ${VERSION}".`);
  return {
    id: valueOf("id"),
    title: valueOf("title"),
    rest: block.replace(/[^\n]/g, "") + text.slice(block.length),
  };
}
