import { structuredPatch } from "diff";
import type { Files } from "../../document/sketch/file-rules";

interface ComparedLine {
  kind: "heading" | "same" | "removed" | "added";
  text: string;
}

/** Comparing unlike files of megabytes would hold up the page. */
const MOST_EDITS = 1000;
const KINDS: Record<string, ComparedLine["kind"]> = { " ": "same", "-": "removed", "+": "added" };

const textOf = (files: Files, name: string): string =>
  Object.hasOwn(files, name) ? files[name]!.replace(/\r\n?/g, "\n").replace(/(?<=[^\n])$/, "\n") : "";

/** The changes that turn one version into another, with a few lines around each. */
export function compare(before: Files, after: Files): ComparedLine[] {
  return [...new Set([...Object.keys(before), ...Object.keys(after)])].flatMap((name): ComparedLine[] => {
    const options = { context: 2, maxEditLength: MOST_EDITS };
    const patch = structuredPatch(name, name, textOf(before, name), textOf(after, name), "", "", options);
    if (!patch) return [{ kind: "heading", text: `${name} differs in more than ${MOST_EDITS} lines` }];
    return patch.hunks.flatMap(({ newStart, lines }) => [
      { kind: "heading", text: `${name}:${newStart}` },
      ...lines.map((line) => ({ kind: KINDS[line[0]!] ?? "same", text: line })),
    ]);
  });
}
