import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import { typescriptDefaults } from "monaco-editor/languages/features/typescript/register";
import TypeScriptWorker from "monaco-editor/languages/features/typescript/ts.worker?worker";
import { compilerOptions } from "./compiler-options";

/** Teaches Monaco the sketch API and the libraries. */
export async function setUpLanguage(): Promise<void> {
  const { default: declarations } = await import("virtual:declarations");
  self.MonacoEnvironment = {
    getWorker: (_, label) => (label === "typescript" ? new TypeScriptWorker() : new EditorWorker()),
  };
  typescriptDefaults.setCompilerOptions(compilerOptions(declarations));
  typescriptDefaults.setExtraLibs(
    Object.entries(declarations.files).map(([filePath, content]) => ({ filePath, content })),
  );
  // Files whose tab is not chosen can be imported too.
  typescriptDefaults.setEagerModelSync(true);
  // Monaco checks a file when it is edited or shown, so this keeps up with edits to what it imports.
  typescriptDefaults.setDiagnosticsOptions({ onlyVisible: true, noSuggestionDiagnostics: true });
}
