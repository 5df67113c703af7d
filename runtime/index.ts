// The sketch API: what `import … from "attacca"` gives. Every name here is a promise to keep.
export type { NoteSource } from "./notes/note";
