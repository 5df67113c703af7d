import { editor, type Range, Uri } from "monaco-editor/editor";
import { Lines } from "../../../sandbox/protocol/offsets";
import type { DeclaredLoop } from "../../../sandbox/protocol/reports";
import type { Files } from "../../document/sketch/file-rules";
import { editBetween, type Stretch, type TextEdit } from "../../document/sketch/edits";
import { SKETCH_FOLDER } from "./compiler-options";
import { EditTrail } from "./edit-trail";
import { rangeOf } from "./ranges";

/** One file in the editor, with its own undo history. */
export class FileTab {
  readonly model: editor.ITextModel;
  readonly trail: EditTrail;
  view: editor.ICodeEditorViewState | null = null;
  faultLines: string[] = [];
  silentLoops: string[] = [];
  /** The text as the sketch has it. The model's may differ in its line ends. */
  #text: string;
  #isFollowing = false;

  constructor(
    readonly name: string,
    text: string,
    edited: (edits: TextEdit[], text: string) => void,
  ) {
    const address = Uri.parse(SKETCH_FOLDER);
    this.model = editor.createModel(text, "typescript", address.with({ path: address.path + name }));
    this.model.updateOptions({
      tabSize: 2,
      indentSize: 2,
      insertSpaces: true,
      bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false },
    });
    this.#text = text;
    this.trail = new EditTrail(this.model.getValue());
    this.#link(text);
    this.model.onDidChangeContent(({ changes }) => {
      const shown = this.model.getValue();
      // Monaco lists the changes of one edit from the end of the text backwards.
      this.trail.edited(
        shown,
        changes.map((each) => ({
          at: each.rangeOffset,
          removed: each.rangeLength,
          inserted: each.text.length,
        })),
      );
      if (this.#isFollowing) return;
      const edits = changes.map(({ rangeOffset: from, rangeLength, text }) => ({
        from,
        to: from + rangeLength,
        text,
      }));
      this.#text = shown;
      edited(edits, shown);
    });
  }

  /** Where the loops of this file are called now, if those calls are still there. `files` are those that declared them. */
  placesOf(loops: DeclaredLoop[], files: Files): { name: string; at: number }[] {
    const source = files[this.name] ?? "";
    const [lines, follow] = [new Lines(source), this.trail.followerFrom(source)];
    return loops.flatMap(({ name, file, line, column }) => {
      if (file !== this.name || !line || !column) return [];
      const from = lines.offsetOf({ line, column });
      const at = follow({ from, to: from + 1 })?.from;
      return at === undefined ? [] : { name, at };
    });
  }

  rangeOf(stretch: Stretch): Range {
    return rangeOf(this.model, stretch);
  }

  /** Shows a text that was set from outside, as one step that can be undone. Returns the range that was replaced. */
  follow(text: string): Range | undefined {
    if (this.#text === text) return undefined;
    this.#text = text;
    this.#isFollowing = true;
    this.model.pushStackElement();
    // Only what differs is replaced, so the rest keeps its colours, lights and sliders.
    const change = editBetween(this.model.getValue(), text.replace(/\r\n?|\n/g, this.model.getEOL()));
    const range = this.rangeOf(change);
    // Monaco would take the chance to empty a line that it has indented itself.
    this.model.updateOptions({ trimAutoWhitespace: false });
    this.model.pushEditOperations(null, [{ range, text: change.text }], () => null);
    this.model.updateOptions({ trimAutoWhitespace: true });
    this.model.pushStackElement();
    this.#isFollowing = false;
    this.#link(text);
    return range;
  }

  /** Monaco gives all lines one kind of end, and may drop a byte-order mark. This tells the trail what it changed. */
  #link(text: string): void {
    const shown = this.model.getValue();
    if (shown === text) return;
    const end = this.model.getEOL();
    const changes = [...text.matchAll(shown.startsWith("\uFEFF") ? /\r\n?|\n/g : /^\uFEFF|\r\n?|\n/g)].map(
      ({ index, 0: found }) => ({
        at: index,
        removed: found.length,
        inserted: found === "\uFEFF" ? 0 : end.length,
      }),
    );
    this.trail.addVariant(text, shown, changes.reverse());
  }
}
