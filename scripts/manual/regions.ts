// A page asks for a table with `<!-- generated: options loop -->`, and marks its end with `<!-- end -->`.
// `options`, `fields` and `entries` take ids of the reference, and may end in `only name…` or `not yet shown`.
// With those, what many functions share is told once, and a new option still appears by itself.
import { format } from "prettier";
import type { ReferenceEntry } from "../../app/features/learn/reference/entry.js";
import { HELP } from "../../cli/options.js";
import { PRESETS } from "../../runtime/sound/instruments/presets.js";
import { ADDONS_BY_FOLDER } from "../../sandbox/protocol/three-addons.js";
import { createRuntimeProgram } from "../declarations.js";
import { generateReference } from "../reference/generate.js";
import { limitsTable } from "./limits-table.js";
import { asCode, markdownTable } from "./markdown-table.js";
import { ReferenceTables } from "./reference-tables.js";
import { shortcutsTable } from "./shortcuts-table.js";
import { readSourceFiles, type SourceFile } from "./source-files.js";

const REGION = /^<!-- generated: (.*) -->$[^]*?^<!-- end -->$/gm;

const REST = " not yet shown";

/** What the tables are made from. */
export interface Sources {
  reference: ReferenceEntry[];
  files: SourceFile[];
}

export function readSources(): Sources {
  const reference = generateReference(createRuntimeProgram()).flatMap(({ entries }) => entries);
  return { reference, files: readSourceFiles() };
}

/** A page's text, with each of its regions made anew. */
export async function fillRegions(text: string, sources: Sources): Promise<string> {
  const tables = new ReferenceTables(sources.reference);
  const regions: string[] = [];
  for (const [, request = ""] of text.matchAll(REGION)) {
    const content = await format(contentOf(request, tables, sources.files), { parser: "markdown" });
    regions.push(`<!-- generated: ${request} -->\n\n${content}\n<!-- end -->`);
  }
  return text.replace(REGION, () => regions.shift()!);
}

function contentOf(request: string, tables: ReferenceTables, files: SourceFile[]): string {
  const isRest = request.endsWith(REST);
  const [subject = "", only] = request.replace(REST, "").split(" only ");
  const [kind, ...ids] = subject.split(" ");
  switch (kind) {
    case "options":
    case "fields":
    case "entries":
      return tables[kind]({ ids, only: only?.split(" ") ?? [], isRest });
    case "limits":
      return limitsTable(ids.join(" "), files);
    case "shortcuts":
      return shortcutsTable(files);
    case "presets":
      return presetsTable();
    case "three-addons":
      return addonsTable();
    case "help":
      return ["```text", HELP, "```"].join("\n");
    default:
      throw new Error(`There is no kind of table called "${kind}".`);
  }
}

function presetsTable(): string {
  const rows = Object.entries(PRESETS).map(([name, { attackSeconds, releaseSeconds, voices }]) => [
    asCode(`"${name}"`),
    ...[attackSeconds, releaseSeconds, voices].map(String),
  ]);
  return markdownTable(["Instrument", "`attack`", "`release`", "`voices`"], rows);
}

function addonsTable(): string {
  const rows = Object.entries(ADDONS_BY_FOLDER).map(([folder, names]) => [
    asCode(folder),
    names.replaceAll(" ", ", "),
  ]);
  return markdownTable(["Folder", "Add-ons"], rows);
}
