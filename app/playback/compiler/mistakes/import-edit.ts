import { canonical, libraryOf, NAMESPACES } from "./libraries";

/** Puts `text` in the place of a stretch of the source. */
export interface Edit {
  from: number;
  to: number;
  text: string;
}

const NAMED_IMPORT = /(?<=^[ \t]*)import\s*\{([^}]*)\}\s*from\s*["']([^"']+)["'];?/gm;

/**
 * The import of `name`, and of those `others` that are of the same library. It replaces the file's import from
 * that library, or else goes first. It reads the text alone, which need not compile. Returns undefined if `name` is imported already.
 */
export function importEdit(source: string, name: string, others: string[] = []): Edit | undefined {
  const library = libraryOf(name);
  if (!library) return undefined;
  if (NAMESPACES.has(name)) return { from: 0, to: 0, text: `import * as ${name} from "${library}";` };

  const imports = [...source.matchAll(NAMED_IMPORT)].filter(
    ([, names, specifier]) => canonical(specifier!) === library && !names!.includes("/"),
  );
  const namesIn = ([, names]: RegExpExecArray): string[] => names!.split(",").map((each) => each.trim());
  const imported = imports.flatMap(namesIn);
  if (imported.includes(name)) return undefined;

  const added = [...others, name].filter(
    (each) => libraryOf(each) === library && !NAMESPACES.has(each) && !imported.includes(each),
  );
  const [present] = imports;
  const kept = present ? namesIn(present) : [];
  const names = [...new Set([...kept, ...added])].filter(Boolean);
  const from = present?.index ?? 0;
  const text = `import { ${names.join(", ")} } from "${present?.[2] ?? library}";`;
  return { from, to: from + (present?.[0].length ?? 0), text };
}
