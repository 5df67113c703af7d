import { type editor, Range, Selection } from "monaco-editor/editor";
import { isNotation, openString } from "./surroundings";

const count = (text: string, sign: string): number => text.split(sign).length - 1;

/** In notation, a typed `<` gets its `>`, and a typed `>` steps over that. */
export function closeAngleBrackets(monaco: editor.IStandaloneCodeEditor): void {
  // Monaco's typings leave this event out.
  (monaco as unknown as { onDidType(listener: (text: string) => void): void }).onDidType((text) => {
    const [model, position] = [monaco.getModel(), monaco.getPosition()];
    if ((text !== "<" && text !== ">") || !model || !position || monaco.getSelections()!.length > 1) return;
    const string = openString(model.getValue().slice(0, model.getOffsetAt(position)));
    if (!string || !isNotation(string)) return;

    const { lineNumber, column } = position;
    const rest = /^[^"'`]*/.exec(model.getLineContent(lineNumber).slice(column - 1))![0];
    const unclosed = count(string.typed + rest, "<") - count(string.typed + rest, ">");
    const replace = (length: number, text: string): void =>
      void monaco.executeEdits(
        "angle-brackets",
        [{ range: new Range(lineNumber, column, lineNumber, column + length), text }],
        [Selection.fromPositions(position)],
      );
    if (text === "<" && unclosed > 0 && /^([\s\]>}),]|$)/.test(rest)) replace(0, ">");
    else if (text === ">" && unclosed < 0 && rest.startsWith(">")) replace(1, "");
  });
}
