import type { ReferenceEntry, Row } from "../../app/features/learn/reference/entry.js";
import { asCode, markdownTable } from "./markdown-table.js";

/** What a region asks for: `showPiano only gap envelope`. */
export interface Selection {
  /** Ids of the reference's entries. */
  ids: string[];
  /** The names of the rows to keep, in this order. Without any, all are kept. */
  only: string[];
  /** Whether to leave out the rows that the page has shown already. */
  isRest: boolean;
}

interface Line {
  name: string;
  /** The name as the table writes it. */
  label: string;
  meaning: string;
  /** The entries that have it. */
  owners: string[];
}

const OPTION_TABLES = /^(Options|Fields of )/;
const FIELD_TABLES = /^(Fields$|What )/;

/** Makes one page's tables from the reference, from the top of the page down. */
export class ReferenceTables {
  readonly #shown = new Set<string>();

  constructor(private readonly reference: ReferenceEntry[]) {}

  /** The options that functions take. */
  options(selection: Selection): string {
    return this.#table("Option", selection, (id) => this.#rowsOf(id, OPTION_TABLES));
  }

  /** The fields of what a function gives or hands to its callback, or of a type. */
  fields(selection: Selection): string {
    return this.#table("Field", selection, (id) => this.#rowsOf(id, FIELD_TABLES));
  }

  /** Entries, each with its description. The name of an interface stands for all its members. */
  entries(selection: Selection): string {
    return this.#table("Write", selection, (asked) =>
      this.reference
        .filter(({ id }) => id === asked || id.startsWith(`${asked}.`))
        .map(({ name, signature, prose }) => ({
          name,
          label: asWritten(signature),
          meaning: prose,
          owners: [],
        })),
    );
  }

  #rowsOf(id: string, titles: RegExp): Line[] {
    const entry = this.reference.find((each) => each.id === id);
    if (!entry) return [];
    return entry.tables
      .filter(({ title }) => titles.test(title))
      .flatMap(({ rows }) => rows)
      .map((row) => ({ name: row.name, label: row.name, meaning: meaningOf(row), owners: [entry.name] }));
  }

  #table(heading: string, { ids, only, isRest }: Selection, linesOf: (id: string) => Line[]): string {
    const all = merged(ids.flatMap((id) => required(linesOf(id), id)));
    const named = (name: string): Line[] => all.filter((line) => line.name === name);
    const asked = only.length > 0 ? only.flatMap((name) => required(named(name), name)) : all;
    const lines = isRest ? asked.filter((line) => !this.#shown.has(keyOf(line))) : asked;
    for (const line of lines) this.#shown.add(keyOf(line));

    const namesOwners = ids.length > 1 && lines.some(({ owners }) => owners.length > 0);
    const rows = required(lines, ids.join(" ")).map(({ label, owners, meaning }) =>
      namesOwners ? [asCode(label), owners.map(asCode).join(", "), meaning] : [asCode(label), meaning],
    );
    return markdownTable(namesOwners ? [heading, "Of", "Meaning"] : [heading, "Meaning"], rows);
  }
}

const keyOf = ({ label, meaning }: Line): string => `${label} ${meaning}`;

/** `pattern.fast(factor): Pattern` gives `.fast(factor)`, and `time: number` gives `time`. */
function asWritten(signature: string): string {
  const withoutType = signature.replace(/(?<=^[^(:]*|\)): .*$/, "");
  return withoutType.replace(/^(await )?\w+\./, ".");
}

/** The description, followed by the choices if it does not name them all. */
function meaningOf({ type, prose }: Row): string {
  const choices = type.split(" | ");
  const isChoice = choices.every((choice) => /^"[^"]*"$/.test(choice));
  if (!isChoice || choices.every((choice) => prose.includes(choice))) return prose;
  return `${prose} One of ${choices.map(asCode).join(", ")}.`;
}

/** Makes one line of those that say the same. */
function merged(lines: Line[]): Line[] {
  const byKey = new Map<string, Line>();
  for (const line of lines) {
    const earlier = byKey.get(keyOf(line))?.owners ?? [];
    byKey.set(keyOf(line), { ...line, owners: [...earlier, ...line.owners] });
  }
  return [...byKey.values()];
}

function required(lines: Line[], name: string): Line[] {
  if (lines.length === 0) throw new Error(`The reference has no rows to show for "${name}".`);
  return lines;
}
