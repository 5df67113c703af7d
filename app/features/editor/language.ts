import { editor } from "monaco-editor/editor";
import EditorWorker from "monaco-editor/editor/editor.worker?worker";
import { typescriptDefaults } from "monaco-editor/languages/features/typescript/register";
import TypeScriptWorker from "monaco-editor/languages/features/typescript/ts.worker?worker";
import { compilerOptions, type Declarations, LAZY_LIBRARIES, type LazyLibrary } from "./compiler-options";
import { offerSuggestions } from "./completion/suggestions";
import { offerQuickFixes } from "./fixes/quick-fixes";

const FETCHERS: Record<LazyLibrary, () => Promise<{ default: Declarations["files"] }>> = {
  three: () => import("virtual:declarations/three"),
  "three-addons": () => import("virtual:declarations/three-addons"),
  d3: () => import("virtual:declarations/d3"),
};

/** How an import of each begins. The add-ons' types need those of three.js. */
const SPECIFIERS: Record<LazyLibrary, string> = {
  three: `three["'/]`,
  "three-addons": "three/",
  d3: `d3["']`,
};

/** Teaches Monaco the sketch API and the libraries. `assets` gives the names of the open sketch's. */
export async function setUpLanguage(assets: () => string[]): Promise<void> {
  const { default: declarations } = await import("virtual:declarations");
  self.MonacoEnvironment = {
    getWorker: (_, label) => (label === "typescript" ? new TypeScriptWorker() : new EditorWorker()),
  };
  typescriptDefaults.setCompilerOptions(compilerOptions(declarations));
  addDeclarations(declarations.files);
  fetchDeclarationsOnImport();
  // Files whose tab is not chosen can be imported too.
  typescriptDefaults.setEagerModelSync(true);
  // Monaco checks a file when it is edited or shown, so this keeps up with edits to what it imports.
  typescriptDefaults.setDiagnosticsOptions({ onlyVisible: true, noSuggestionDiagnostics: true });
  // TypeScript's own fixes would import by the addresses of the declarations.
  typescriptDefaults.setModeConfiguration({
    ...typescriptDefaults.modeConfiguration,
    codeActions: false,
    completionItems: false,
  });
  offerSuggestions(assets);
  offerQuickFixes();
}

/** Monaco does not ask again while its list is open, even an empty one, so a library's types would come in vain. */
export function renewSuggestionsWithTypes(monaco: editor.IStandaloneCodeEditor): void {
  const id = "attacca.renewSuggestions";
  monaco.addAction({
    id,
    label: "Renew the suggestions",
    precondition: "suggestWidgetVisible",
    run() {
      monaco.trigger(id, "hideSuggestWidget", undefined);
      monaco.trigger(id, "editor.action.triggerSuggest", undefined);
    },
  });
  typescriptDefaults.onDidExtraLibsChange(() => void monaco.getAction(id)?.run());
}

function addDeclarations(files: Declarations["files"]): void {
  for (const [address, text] of Object.entries(files)) typescriptDefaults.addExtraLib(text, address);
}

function fetchDeclarationsOnImport(): void {
  const missing = new Set(LAZY_LIBRARIES);
  function look(model: editor.ITextModel): void {
    for (const library of missing) {
      const anImport = String.raw`\b(from|import)[\s(]*["']${SPECIFIERS[library]}`;
      if (!model.findNextMatch(anImport, { lineNumber: 1, column: 1 }, true, true, null, false)) continue;
      missing.delete(library);
      FETCHERS[library]().then(
        ({ default: files }) => addDeclarations(files),
        // The next edit tries again. The sketch runs without its types.
        () => missing.add(library),
      );
    }
  }
  editor.onDidCreateModel((model) => {
    look(model);
    model.onDidChangeContent(() => look(model));
  });
}
