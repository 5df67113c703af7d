import "monaco-editor/features/codeAction/register";
import { editor, KeyCode, KeyMod, languages } from "monaco-editor/editor";
import type { TextEdit } from "../../../document/sketch/edits";
import { importEdit } from "../../../playback/compiler/mistakes/import-edit";
import { scan } from "../../../playback/compiler/mistakes/scan";
import { namesToTake } from "../completion/surroundings";
import { rangeOf } from "../ranges";
import { advisedEdits } from "./advised-edits";

/** TypeScript's numbers for "Cannot find name", without and with a guess, and for a shorthand property. */
const UNKNOWN_NAME = ["2304", "2552", "18004"];
const QUICK_FIX = "editor.action.quickFix";

type Fix = [title: string, edits: TextEdit[]];

/** Offers to do what advice says, to add a missing import, and to undo what pasting did to the code. */
export function offerQuickFixes(): void {
  // Monaco's own key for them is the one that stops all sound.
  editor.addKeybindingRules([
    { keybinding: KeyMod.CtrlCmd | KeyCode.Period, command: `-${QUICK_FIX}` },
    { keybinding: KeyMod.Alt | KeyCode.Enter, command: QUICK_FIX, when: "editorTextFocus" },
  ]);
  languages.registerCodeActionProvider("typescript", {
    provideCodeActions(model, range, { trigger }) {
      const all = editor.getModelMarkers({ resource: model.uri });
      const here = all.filter(
        (each) => each.startLineNumber <= range.endLineNumber && each.endLineNumber >= range.startLineNumber,
      );
      // The key works from any line. The light bulb shows only at the mistake.
      const markers = trigger === languages.CodeActionTriggerType.Invoke ? [...here, ...all] : here;
      const actions = [...new Map(fixesFor(model, markers))].map(([title, edits]) => ({
        title,
        kind: "quickfix",
        isPreferred: true,
        edit: {
          edits: edits.map((edit) => ({
            resource: model.uri,
            versionId: model.getVersionId(),
            textEdit: { range: rangeOf(model, edit), text: edit.text },
          })),
        },
      }));
      return { actions, dispose() {} };
    },
  });
}

function fixesFor(model: editor.ITextModel, markers: editor.IMarker[]): Fix[] {
  if (markers.length === 0) return [];
  const source = model.getValue();
  const { pasted } = scan(source);
  if (pasted.length > 0) return [["Mend the pasted characters", pasted]];

  const unknown = markers.filter(
    ({ code, owner }) => owner === "typescript" && UNKNOWN_NAME.includes(String(code)),
  );
  const names = unknown.map((marker) => model.getValueInRange(marker));

  function editsFor(marker: editor.IMarker): TextEdit[] {
    const { owner, message, startLineNumber: lineNumber, startColumn: column } = marker;
    if (owner === "run") return advisedEdits(source, message, lineNumber, column);
    if (!unknown.includes(marker)) return [];
    const name = model.getValueInRange(marker);
    const edit = namesToTake(source.slice(0, model.getOffsetAt({ lineNumber, column }))).get(name);
    return [edit ?? importEdit(source, name, names) ?? []].flat();
  }

  return markers.flatMap((marker): Fix[] => {
    const edits = editsFor(marker);
    const [first] = edits;
    if (!first) return [];
    if (first.text.startsWith("import "))
      return [[first.text, [first.to > 0 ? first : { ...first, text: first.text + model.getEOL() }]]];
    const written = [...new Set(edits.map(({ text }) => text.replace(/^, /, "")))].join(" and ");
    return [[`On line ${model.getPositionAt(first.from).lineNumber}, write ${written}`, edits]];
  });
}
