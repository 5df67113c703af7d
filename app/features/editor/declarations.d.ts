declare module "virtual:declarations" {
  const declarations: import("./compiler-options").Declarations;
  export default declarations;
}

declare module "virtual:declarations/*" {
  const files: import("./compiler-options").Declarations["files"];
  export default files;
}

declare module "monaco-editor/languages/features/typescript/languageFeatures" {
  type Uri = import("monaco-editor/editor").Uri;
  /** Monaco's own source of TypeScript's suggestions. */
  export const SuggestAdapter: new (
    worker: (...files: Uri[]) => Promise<unknown>,
  ) => import("monaco-editor/editor").languages.CompletionItemProvider;
}
