import type { SketchDocument } from "../../document/sketch-document.svelte";
import { newSketch } from "../../document/examples/new-sketch";
import { MAIN_FILE } from "../../document/sketch/file-rules";
import type { Place } from "../../ui/place";

/** Which part of the document the editor shows. */
export class EditorView {
  activeFile = $state(MAIN_FILE);
  /** Where the editor was last asked to put the cursor. */
  destination = $state.raw<Place>();
  readonly #doc: SketchDocument;

  constructor(doc: SketchDocument) {
    this.#doc = doc;
    doc.on("shown", () => {
      this.activeFile = MAIN_FILE;
      this.destination = undefined;
    });
    doc.on("changed", () => {
      if (!Object.hasOwn(doc.sketch.files, this.activeFile)) this.activeFile = MAIN_FILE;
    });
  }

  /** Opens a new sketch, with the cursor at its end. */
  readonly startSketch = (): void => {
    const sketch = newSketch();
    void this.#doc.open(sketch);
    this.reveal({ line: sketch.files[MAIN_FILE]!.split("\n").length });
  };

  readonly reveal = ({ file = MAIN_FILE, line, column }: Place): void => {
    if (line === undefined || !Object.hasOwn(this.#doc.sketch.files, file)) return;
    this.activeFile = file;
    this.destination = { file, line, column };
  };
}
