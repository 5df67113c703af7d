import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { marked, type Token } from "marked";

export const PICTURES_FOLDER = "docs/pictures";

export interface Page {
  /** From the root of the repository. */
  path: string;
  text: string;
}

export interface Picture {
  /** From the root of the repository. */
  path: string;
  alt: string;
  /** The block of code that stands directly above it. */
  code?: string;
}

/** The README and the pages of docs/. */
export function readPages(): Page[] {
  const names = readdirSync("docs").filter((name) => name.endsWith(".md"));
  return ["README.md", ...names.map((name) => `docs/${name}`)].map((path) => ({
    path,
    text: readFileSync(path, "utf8").replaceAll("\r\n", "\n"),
  }));
}

/** Every token of a page, with those inside others, in the order written. */
function tokensOf({ text }: Page): Token[] {
  const tokens: Token[] = [];
  marked.walkTokens(marked.lexer(text), (token) => void tokens.push(token));
  return tokens;
}

const resolve = (page: Page, address: string): string => posix.join(posix.dirname(page.path), address);

export function picturesOf(page: Page): Picture[] {
  const tokens = tokensOf(page).filter(({ type }) => type !== "space");
  return tokens.flatMap((token, index) => {
    if (token.type !== "image") return [];
    // The token in between is the picture's paragraph.
    const above = tokens[index - 2];
    const code = above?.type === "code" ? `${above.text}\n` : undefined;
    return { path: resolve(page, token.href), alt: token.text, code };
  });
}

/** Where a page's links lead within the repository. The anchor is empty if the link has none. */
export function linksOf(page: Page): { path: string; anchor: string }[] {
  return tokensOf(page).flatMap((token) => {
    if (token.type !== "link" || /^\w+:/.test(token.href)) return [];
    const [address, anchor = ""] = token.href.split("#");
    return { path: address ? resolve(page, address) : page.path, anchor };
  });
}

/** The anchors that GitHub gives a page's headings. */
export function anchorsOf(page: Page): string[] {
  const headings: string[] = tokensOf(page).flatMap((token) => (token.type === "heading" ? token.text : []));
  return headings.map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}
