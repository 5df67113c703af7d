import type { AssetFile } from "../../../../sandbox/protocol/commands";
import type { Files } from "../../../document/sketch/file-rules";
import { SOURCE_BYTES } from "../../../document/sketch/limits";

export const MOST_FILES = 500;
export const MOST_LESSONS = 200;
export const PATH_CHARACTERS = 250;
export const TEXT_BYTES = SOURCE_BYTES;
export const PAST_THE_LIMIT = `A workshop is limited to ${MOST_LESSONS} lessons in ${MOST_FILES} files, and to 2 MB of Markdown and source.`;

/** A workshop as its teacher wrote it, which is how it is kept and passed on. Each `name` is a path. */
export interface Handout {
  /** The name of its folder or file. It is the title, if the workshop states none. */
  name: string;
  texts: { name: string; text: string }[];
  assets: { name: string; blob: Blob }[];
}

/** A lesson's parts, as Markdown. A part that was not written is empty. */
export type Prose = Record<"text" | "task" | "hint" | "solution", string>;

export interface Lesson {
  /** The key under which its progress is stored. */
  key: string;
  title: string;
  /** The path of its Markdown file. */
  file: string;
  prose: Prose;
  sketch?: Files;
  solution?: Files;
}

export interface Workshop {
  /** It stays the same when the teacher hands out a newer version. */
  id: string;
  title: string;
  introduction: string;
  /** The path of the Markdown file that has the introduction. */
  file: string;
  lessons: [Lesson, ...Lesson[]];
  /** The assets that each of its sketches gets. */
  assets: AssetFile[];
  handout: Handout;
}

/** Notepad adds ".txt". */
export const MARKDOWN = /\.(md|markdown)(\.txt)?$/i;

export const isMarkdown = (path: string): boolean => MARKDOWN.test(path);

export const isTitlePage = (path: string): boolean =>
  /(^|\/)workshop$/i.test(path.replace(MARKDOWN, "")) && isMarkdown(path);

/** Markdown that any project has, and that holds no lesson. */
export const isProjectFile = (path: string): boolean =>
  /(^|\/)(readme|licen[cs]e|changelog|contributing)\.[^/]*$/i.test(path);

/** The `name.ts` or `name.solution.ts` beside a `name.md`. */
export function sourceBeside<File extends { name: string }>(
  page: string,
  code: "sketch" | "solution",
  files: File[],
): File | undefined {
  const stem = page.replace(MARKDOWN, code === "sketch" ? "" : ".solution");
  return files.find(({ name }) => name === `${stem}.ts` || name === `${stem}.js`);
}

/** Whether a block of code can run by itself, and is no excerpt. */
export const isWholeSketch = (source: string): boolean => /^[ \t]*import\b/m.test(source);
