/** The types of everything that a sketch can import, as scripts/declarations.ts makes them. */
export interface Declarations {
  /** The text of each declaration file, by its address. */
  files: Record<string, string>;
  /** The address of each module's declaration file, by the name that imports it. */
  paths: Record<string, string[]>;
}

/** The libraries whose types are large, and are fetched only for a sketch that imports them. */
export const LAZY_LIBRARIES = ["three", "three-addons", "d3"] as const;
export type LazyLibrary = (typeof LAZY_LIBRARIES)[number];

/** Where the sketch's own files are, in the same space of addresses. */
export const SKETCH_FOLDER = "file:///sketch/";

/** How the editor checks a sketch. The numbers are TypeScript's enums, which Monaco exports only in part. */
export function compilerOptions({
  paths,
}: Declarations): Record<string, boolean | number | string[] | Declarations["paths"]> {
  return {
    target: 99, // ESNext
    module: 99, // ESNext
    moduleResolution: 100, // Bundler
    moduleDetection: 3, // Force: a file without imports has its own scope and top-level await too
    lib: ["lib.es2023.d.ts", "lib.dom.d.ts", "lib.dom.iterable.d.ts"],
    paths,
    strict: true,
    // A beginner's `function ring(size) {}` is not a mistake.
    noImplicitAny: false,
    allowImportingTsExtensions: true,
    allowNonTsExtensions: true,
    skipLibCheck: true,
    noEmit: true,
  };
}
