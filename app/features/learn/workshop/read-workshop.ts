import { IMAGE_NAME } from "../../../../runtime/assets/kinds";
import { received } from "../../../../runtime/errors/received";
import { type Files, isSource, nameOf } from "../../../document/sketch/file-rules";
import { assetOf, TITLE_CHARACTERS } from "../../../document/sketch/sketch";
import { frontMatter } from "./front-matter";
import { type Code, outline } from "./outline";
import { linkedFile } from "./paths";
import { sketchFiles } from "./sketch-files";
import {
  type Handout,
  isMarkdown,
  isProjectFile,
  isTitlePage,
  type Lesson,
  MARKDOWN,
  MOST_FILES,
  MOST_LESSONS,
  PAST_THE_LIMIT,
  PATH_CHARACTERS,
  sourceBeside,
  TEXT_BYTES,
  type Workshop,
} from "./workshop";

type Text = Handout["texts"][number];

/** A number before a title is dropped: the pane numbers the lessons, and a lesson that moves must keep its progress. */
const NUMBERING = /^(lesson )?\d+ ?[.:)–—-] +(?=\S)/i;

const keyOf = (title: string): string => title.normalize("NFC").toLowerCase().replace(/\s+/g, " ");

/** A link can name its files anything, and Download would write those names into a zip. */
function checkFiles({ texts, assets }: Handout): void {
  const names = [...texts, ...assets].map(({ name }) => name);
  const bytes = texts.reduce((sum, { text }) => sum + new TextEncoder().encode(text).length, 0);
  if (names.length > MOST_FILES || bytes > TEXT_BYTES) throw new Error(PAST_THE_LIMIT);
  const bad = names.find(
    (name) => name.length > PATH_CHARACTERS || /(^|\/)\.{0,2}(\/|$)|[\\\p{Cc}]/u.test(name),
  );
  if (bad !== undefined) throw new Error(`${received(bad)} cannot name a file in a workshop.`);
}

/** The Markdown files in the order of their lessons: the title page, and then by name. */
export function pagesOf(texts: Text[]): Text[] {
  const all = texts.filter(({ name }) => isMarkdown(name));
  const pages = all.length === 1 ? all : all.filter(({ name }) => !isProjectFile(name));
  const titlePages = pages.filter(({ name }) => isTitlePage(name));
  if (titlePages.length > 1)
    throw new Error(`It has ${titlePages.length} files named workshop.md. Open one workshop at a time.`);
  const others = pages.filter((page) => !titlePages.includes(page));
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...titlePages, ...others.sort((a, b) => compare(a.name, b.name))];
}

function readPage(
  { name: file, text }: Text,
  { texts }: Handout,
  isAlone: boolean,
): Partial<Pick<Workshop, "id" | "title">> & { introduction: string; lessons: Omit<Lesson, "key">[] } {
  if (text.startsWith("{\\rtf")) throw new Error("It is rich text. Save it as plain text.");
  const { id, title, rest } = frontMatter(text.replace(/\r\n?/g, "\n"));
  const sources = texts.filter(({ name }) => isSource(name));
  const beside = (code: "sketch" | "solution"): Text | undefined => sourceBeside(file, code, sources);
  const found = outline(rest, {
    hasTitle: isAlone || isTitlePage(file),
    isAlone,
    name: title ?? nameOf(file).replace(MARKDOWN, ""),
    hasFileFor: (code) => beside(code) !== undefined,
  });

  function filesOf(code: Code | undefined, namesake: Text | undefined): Files | undefined {
    if (code && "source" in code) return sketchFiles(file, code.source, sources);
    const start = code ? linkedFile(sources, file, code.link) : found.lessons.length === 1 && namesake;
    if (code && !start) {
      throw new Error(
        `It links to ${received(code.link)}, which is not there. Open its whole folder, or a zip of that.`,
      );
    }
    return start ? sketchFiles(start.name, start.text, sources) : undefined;
  }

  const lessons = found.lessons.map(({ title, prose, sketch, solution }) => ({
    title: title.replace(NUMBERING, "").slice(0, TITLE_CHARACTERS),
    file,
    prose,
    sketch: filesOf(sketch, beside("sketch")),
    solution: filesOf(solution, beside("solution")),
  }));
  return { id, title: title ?? found.title, introduction: found.introduction, lessons };
}

/** The sketches' assets. Pictures that only the text shows are left out, since they would make every link larger. */
function assetsOf({ assets }: Handout, lessons: Lesson[]): Workshop["assets"] {
  const sources = lessons.flatMap(({ sketch, solution }) =>
    [sketch, solution].flatMap((files) => Object.values(files ?? {})),
  );
  const code = [...new Set(sources)].join().toLowerCase();
  const usesPictures = /\bimage\b/.test(code);

  return assets
    .filter(({ name }) => !IMAGE_NAME.test(name) || usesPictures || code.includes(nameOf(name).toLowerCase()))
    .map(({ name, blob }) => assetOf(name, blob));
}

/** Throws a message for the user. */
export function readWorkshop(handout: Handout): Workshop {
  checkFiles(handout);
  const pages = pagesOf(handout.texts);
  if (!pages[0])
    throw new Error("It has no Markdown file. A workshop is written in one, such as workshop.md.");
  let lessonCount = 0;
  const read = pages.map((page) => {
    try {
      const found = readPage(page, handout, pages.length === 1);
      if ((lessonCount += found.lessons.length) > MOST_LESSONS) throw new Error(PAST_THE_LIMIT);
      return found;
    } catch (cause) {
      throw new Error(`In ${received(page.name)}: ${(cause as Error).message}`, { cause });
    }
  });

  const counts = new Map<string, number>();
  const [first, ...others] = read
    .flatMap(({ lessons }) => lessons)
    .map((lesson): Lesson => {
      const key = keyOf(lesson.title);
      const count = counts.set(key, (counts.get(key) ?? 0) + 1).get(key);
      return { ...lesson, key: count === 1 ? key : `${key}\n${count}` };
    });
  if (!first || ![first, ...others].some(({ sketch }) => sketch)) {
    throw new Error(
      'No lesson in it has a sketch. Begin each lesson with a "## Title" line, and put its sketch, ' +
        "imports included, in a ```ts block. The template shows how.",
    );
  }

  const about = pages.length === 1 || isTitlePage(pages[0].name) ? read[0] : undefined;
  const title = (about?.title || handout.name || "Workshop").slice(0, TITLE_CHARACTERS);
  return {
    id: keyOf((about?.id ?? title).slice(0, TITLE_CHARACTERS)),
    title,
    introduction: about?.introduction ?? "",
    file: pages[0].name,
    lessons: [first, ...others],
    assets: assetsOf(handout, [first, ...others]),
    handout,
  };
}
