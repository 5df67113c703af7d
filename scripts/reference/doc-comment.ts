import ts from "typescript";

export interface DocComment {
  prose: string;
  /** The text of each `@param` tag, by name. A field of an inline object type is named as in `options.channel`. */
  parameters: Map<string, string>;
  example: string;
}

/** Joins the lines of each paragraph. */
const unwrapped = (text: string): string => text.trim().replace(/(?<!\n)\n(?!\n) */g, " ");

/** Parses a declaration's TSDoc. Parts that are missing are empty. */
export function docCommentOf(node: ts.Node): DocComment {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)?.getText() ?? "";
  const text = comment
    .replaceAll("\r\n", "\n")
    .replace(/^\/\*\*|\*\/$/g, "")
    .replace(/^ *\* ?/gm, "");
  const [prose = "", ...tags] = text.split(/^(?=@\w)/m);
  const parameters = new Map<string, string>();
  for (const tag of tags) {
    const [, name, about = ""] = /^@param (\S+) - ([^]*)/.exec(tag) ?? [];
    if (name) parameters.set(name, unwrapped(about));
  }
  const [, example = ""] = /^```ts\n([^]*?)^```/m.exec(tags.join("")) ?? [];
  return { prose: unwrapped(prose), parameters, example };
}
