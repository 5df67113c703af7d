import "monaco-editor/features/codeAction/register";
import { editor, KeyCode, KeyMod, languages, Range } from "monaco-editor/editor";
import { type Edit, importEdit } from "../../playback/compiler/mistakes/import-edit";
import { scan } from "../../playback/compiler/mistakes/scan";

/** TypeScript's numbers for "Cannot find name", without and with a guess, and for a shorthand property. */
const UNKNOWN_NAME = ["2304", "2552", "18004"];
const QUICK_FIX = "editor.action.quickFix";

/** Offers to add a missing import, and to undo what pasting did to the code. */
export function offerQuickFixes(): void {
  // Monaco's own key for them is the one that stops all sound.
  editor.addKeybindingRules([
    { keybinding: KeyMod.CtrlCmd | KeyCode.Period, command: `-${QUICK_FIX}` },
    { keybinding: KeyMod.Alt | KeyCode.Enter, command: QUICK_FIX, when: "editorTextFocus" },
  ]);
  languages.registerCodeActionProvider("typescript", {
    provideCodeActions(model, range) {
      const markers = editor
        .getModelMarkers({ resource: model.uri })
        .filter(
          (each) =>
            each.startLineNumber <= range.endLineNumber && each.endLineNumber >= range.startLineNumber,
        );
      return { actions: markers.length > 0 ? fixesFor(model, markers) : [], dispose() {} };
    },
  });
}

function fixesFor(model: editor.ITextModel, markers: editor.IMarker[]): languages.CodeAction[] {
  const source = model.getValue();
  const fix = (title: string, edits: Edit[]): languages.CodeAction => ({
    title,
    kind: "quickfix",
    isPreferred: true,
    edit: {
      edits: edits.map(({ from, to, text }) => ({
        resource: model.uri,
        versionId: model.getVersionId(),
        textEdit: { range: Range.fromPositions(model.getPositionAt(from), model.getPositionAt(to)), text },
      })),
    },
  });

  const { pasted } = scan(source);
  if (pasted.length > 0) return [fix("Mend the pasted characters", pasted)];

  const names = markers
    .filter(({ code, owner }) => owner === "typescript" && UNKNOWN_NAME.includes(String(code)))
    .map((marker) => model.getValueInRange(marker));
  return names
    .map((name) => importEdit(source, name, names))
    .filter((edit) => edit !== undefined)
    .filter((edit, index, edits) => edits.findIndex(({ text }) => text === edit.text) === index)
    .map((edit) => fix(edit.text, [edit.to > 0 ? edit : { ...edit, text: edit.text + model.getEOL() }]));
}
