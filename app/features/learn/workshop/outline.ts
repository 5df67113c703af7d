// Cuts one Markdown file into lessons and their parts, by the rules in docs/teaching.md.
import type { MarkedToken, Token, Tokens } from "marked";
import { received } from "../../../../runtime/errors/received";
import { isSource } from "../../../document/sketch/file-rules";
import { TITLE_CHARACTERS } from "../../../document/sketch/sketch";
import { BoundedLexer, isScript } from "../markdown/bounded-lexer";
import { decodeEntities } from "../markdown/entities";
import { isRemote } from "./paths";
import { isWholeSketch, MOST_LESSONS, PAST_THE_LIMIT, type Prose } from "./workshop";

/** Reading Markdown can take time that grows with the square of its length. */
const FILE_CHARACTERS = 300_000;
const LESSON_CHARACTERS = 20_000;

/** Code that is written out, or the address of a file. */
export type Code = { source: string } | { link: string };

interface LessonOutline {
  title: string;
  prose: Prose;
  sketch?: Code;
  solution?: Code;
}

interface Outline {
  title?: string;
  introduction: string;
  lessons: LessonOutline[];
}

interface Expectations {
  /** Whether a heading that stands alone above the others is the workshop's title, and not a lesson's. */
  hasTitle: boolean;
  /** Whether the workshop has no other Markdown. */
  isAlone: boolean;
  /** The title of a lesson that has no heading. */
  name: string;
  /** Whether a file of the same name holds the code of a file's only lesson. */
  hasFileFor(code: "sketch" | "solution"): boolean;
}

const inline = (text: string): Token[] => new BoundedLexer().inlineTokens(text);

function plain(tokens: Token[]): string {
  const textOf = (token: Token): string =>
    "tokens" in token && token.tokens ? plain(token.tokens) : "text" in token ? token.text : "";
  return tokens.map(textOf).join("");
}

function titleOf({ text }: Tokens.Heading): string {
  const title = decodeEntities(plain(inline(text.slice(0, 4 * TITLE_CHARACTERS))));
  return title.trim().slice(0, TITLE_CHARACTERS);
}

function partNamedBy(token: MarkedToken): keyof Prose | undefined {
  if (token.type !== "heading") return undefined;
  return /^(task|hint|solution)s?( \d+)?:?$/.exec(titleOf(token).toLowerCase())?.[1] as
    keyof Prose | undefined;
}

/** A block that is left open would swallow the lessons after it. */
function checkFences(tokens: MarkedToken[]): void {
  let line = 1;
  for (const token of tokens) {
    const [, fence] = (token.type === "code" && /^ {0,3}(`{3,}|~{3,})/.exec(token.raw)) || [];
    if (fence && token.type === "code") {
      const isClosed = new RegExp(`\\n {0,3}${fence}${fence[0]}*$`).test(token.raw.trimEnd());
      if (!isClosed || new RegExp(`^${fence}\\w`, "m").test(token.text))
        throw new Error(`The code block at line ${line} is never closed. End it with a line of ${fence}.`);
    }
    line += token.raw.split("\n").length - 1;
  }
}

/** Where a line leads that is only a link to a source file. */
function linkIn(token: MarkedToken): string | undefined {
  if (token.type !== "paragraph" || !token.text.startsWith("[") || token.text.length > 500) return undefined;
  const [link, ...others] = inline(token.text.trim().replace(/\.$/, "")) as MarkedToken[];
  const isOwnSource = link?.type === "link" && isSource(link.href) && !isRemote(link.href);
  return isOwnSource && others.length === 0 ? link.href : undefined;
}

/** Finds the code that belongs in the editor, and takes it out of the text. */
function takeCode(tokens: MarkedToken[], hasFile: boolean): Code | undefined {
  const blocks = tokens.filter((token) => token.type === "code").filter(isScript);
  const token =
    tokens.find(linkIn) ??
    blocks.find(({ lang }) => /\s(sketch|solution)\b/i.test(lang!)) ??
    (hasFile ? undefined : blocks.find(({ text }) => isWholeSketch(text)));
  if (!token) return undefined;
  token.raw = "\n\n";
  return token.type === "code" ? { source: `${token.text}\n` } : { link: linkIn(token)! };
}

function partsOf(tokens: MarkedToken[]): Record<keyof Prose, MarkedToken[]> {
  const parts: ReturnType<typeof partsOf> = { text: [], task: [], hint: [], solution: [] };
  let part: keyof Prose = "text";
  let depth = 0;
  for (const token of tokens) {
    const named = partNamedBy(token);
    if (token.type === "heading" && (named || token.depth <= depth)) {
      part = named ?? "text";
      depth = token.depth;
    }
    // Only their headings tell Task 1 from Task 2.
    parts[part].push(named && !/\d/.test(token.raw) ? { type: "space", raw: "\n\n" } : token);
  }
  return parts;
}

/** Throws a message for the user. */
export function outline(text: string, expected: Expectations): Outline {
  // Word processors write pictures into the text, where they would use up its limits.
  const markdown = text.replace(/data:image\/[\w+.-]+;base64,[\w+/=]+/g, "embedded");
  if (markdown.length > FILE_CHARACTERS)
    throw new Error("It has more than 300,000 characters. Put its lessons into several files.");
  const tokens = new BoundedLexer().blockTokens(markdown, [] as MarkedToken[]);
  checkFences(tokens);

  // A link such as [text][name] may be defined anywhere in the file.
  const definitions = tokens.flatMap(({ type, raw }) => (type === "def" ? raw.trim() : [])).join("\n");
  function written(title: string, part: MarkedToken[]): string {
    const text = part
      .map(({ type, raw }) => (type === "def" ? "\n" : raw))
      .join("")
      .replace(/^\n+/, "")
      .trimEnd();
    if (text.length + definitions.length > LESSON_CHARACTERS)
      throw new Error(`${received(title)} has more than 20,000 characters of text. Split it into lessons.`);
    return text && `${text}\n\n${definitions}`.trimEnd();
  }

  function lessonOf(title: string, own: MarkedToken[], isOnly: boolean): LessonOutline {
    const { text, task, hint, solution } = partsOf(own);
    return {
      title,
      sketch: takeCode([...text, ...task], isOnly && expected.hasFileFor("sketch")),
      solution: takeCode(solution, isOnly && expected.hasFileFor("solution")),
      prose: {
        text: written(title, text),
        task: written(title, task),
        hint: written(title, hint),
        solution: written(title, solution),
      },
    };
  }

  const headings = tokens.filter((token) => token.type === "heading").filter((each) => !partNamedBy(each));
  const topmost = (some: Tokens.Heading[]): Tokens.Heading[] => {
    const top = some.reduce((least, { depth }) => Math.min(least, depth), Infinity);
    return some.filter(({ depth }) => depth === top);
  };
  const top = topmost(headings);
  const heading = expected.hasTitle && top.length === 1 && top[0] === headings[0] ? top[0] : undefined;
  const title = heading && titleOf(heading);
  const body = tokens.filter((token) => token !== heading);
  const starts = heading ? topmost(headings.slice(1)) : top;
  if (starts.length > MOST_LESSONS) throw new Error(PAST_THE_LIMIT);

  // A file with sections, but with its sketch above them all, is one lesson.
  const front = starts[0] ? body.slice(0, body.indexOf(starts[0])) : body;
  const holdsSketch = (some: MarkedToken[]): boolean =>
    takeCode(
      some.map((token) => ({ ...token })),
      false,
    ) !== undefined;
  const isOneLesson = expected.isAlone
    ? starts.length === 0 || (holdsSketch(front) && !holdsSketch(partsOf(body.slice(front.length)).text))
    : starts.length === 0 && !expected.hasTitle;
  if (isOneLesson)
    return { title, introduction: "", lessons: [lessonOf(title || expected.name, body, true)] };

  const places = starts.map((start) => body.indexOf(start));
  const lessons = starts.map((start, index) => {
    const own = body.slice(places[index]! + 1, places[index + 1]);
    // Only the title page has an introduction.
    const lead = index === 0 && !expected.hasTitle ? front : [];
    return lessonOf(titleOf(start) || expected.name, [...lead, ...own], starts.length === 1);
  });
  return { title, introduction: expected.hasTitle ? written(title ?? expected.name, front) : "", lessons };
}
