import { type editor, Range } from "monaco-editor/editor";
import type { Stretch } from "../../document/sketch/edits";

export const rangeOf = (model: editor.ITextModel, { from, to }: Stretch): Range =>
  Range.fromPositions(model.getPositionAt(from), model.getPositionAt(to));
