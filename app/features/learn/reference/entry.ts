/** A parameter, an option or a field. */
export interface Row {
  name: string;
  isOptional: boolean;
  /** As TypeScript writes it. */
  type: string;
  /** Markdown. */
  prose: string;
}

export interface Table {
  title: string;
  rows: Row[];
}

/** Something that a sketch's author looks up. */
export interface ReferenceEntry {
  /** An export's name, or an interface's and its member's: `loop`, `Pattern.fast`. */
  id: string;
  /** What is typed in a sketch: `fast`. */
  name: string;
  /** The name with what it belongs to, or a sign with what it is called: `pattern.fast`. */
  title: string;
  signature: string;
  /** Markdown. */
  prose: string;
  /** Markdown that says how a sketch gets hold of it. */
  source: string;
  tables: Table[];
  /** What it gives, or hands to a callback, where the members of that have entries of their own. */
  members: { title: string; ids: string[] }[];
  /** The types whose fields its tables show. */
  typeNames: string[];
  /** A whole sketch. */
  example: string;
}

export interface Topic {
  title: string;
  entries: ReferenceEntry[];
}
