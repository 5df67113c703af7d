import type { Files } from "./file-rules";

/** Part of a text, in UTF-16 offsets. */
export interface Stretch {
  from: number;
  to: number;
}

/** Puts `text` in place of a stretch. */
export interface TextEdit extends Stretch {
  text: string;
}

/** One step by which a sketch's source changes. */
export type SourceChange =
  /** The edits are made in order, each to the text that the one before it left. */
  | { kind: "text"; file: string; edits: TextEdit[] }
  /** These are the files from now on, in the order of their tabs. A new one is empty. */
  | { kind: "files"; names: string[] };

const textIn = (files: Files, name: string): string => (Object.hasOwn(files, name) ? files[name]! : "");

function applyEdit(before: string, { from, to, text }: TextEdit): string {
  if (!(from >= 0 && from <= to && to <= before.length))
    throw new RangeError(`An edit from ${from} to ${to} does not fit a text of ${before.length} characters.`);
  return before.slice(0, from) + text + before.slice(to);
}

function applyChange(files: Files, change: SourceChange): Files {
  if (change.kind === "files")
    return Object.fromEntries(change.names.map((name) => [name, textIn(files, name)]));
  const { file, edits } = change;
  if (!Object.hasOwn(files, file)) throw new RangeError(`There is no file "${file}" to edit.`);
  return { ...files, [file]: edits.reduce(applyEdit, files[file]!) };
}

/** The files after the changes. It throws if one of them does not fit. */
export const applyChanges = (files: Files, changes: SourceChange[]): Files =>
  changes.reduce(applyChange, files);

/** The edit that turns `before` into `after`. It replaces whole lines, and as few as one edit can. */
export function editBetween(before: string, after: string): TextEdit {
  const [old, next] = [before, after].map((text) => text.split(/(?<=\n)/)) as [string[], string[]];
  const most = Math.min(old.length, next.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === next[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  const from = old.slice(0, head).join("").length;
  const kept = old.slice(old.length - tail).join("").length;
  return { from, to: before.length - kept, text: after.slice(from, after.length - kept) };
}

/** The changes that turn one version of the files into another. There are none if the two are the same. */
export function changesBetween(before: Files, after: Files): SourceChange[] {
  const names = Object.keys(after);
  const changes: SourceChange[] = [];
  if (JSON.stringify(names) !== JSON.stringify(Object.keys(before))) changes.push({ kind: "files", names });
  for (const [file, text] of Object.entries(after)) {
    const old = textIn(before, file);
    if (text !== old) changes.push({ kind: "text", file, edits: [editBetween(old, text)] });
  }
  return changes;
}
